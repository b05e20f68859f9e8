package org.ihdde.translator.program;

/**
 * A call whose target depends on the receiver's class.
 *
 * @param receiver the type that the receiver is known to have
 * @param declared the method that the call resolves to
 */
public record VirtualCall(String receiver, Method declared) {}
