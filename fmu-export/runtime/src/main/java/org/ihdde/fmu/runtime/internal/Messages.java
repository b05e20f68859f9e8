package org.ihdde.fmu.runtime.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Queue;

/** The messages of the current call. The C side logs them, and returns the worst status. */
final class Messages {
  static final int EVENT = 0;
  static final int WARNING = 1;
  static final int DISCARD = 2;
  static final int ERROR = 3;

  private record Message(int status, String text) {}

  private final Queue<Message> waiting = new ArrayDeque<>();
  private final Exchange exchange;

  Messages(Exchange exchange) {
    this.exchange = exchange;
  }

  void add(int status, String text) {
    waiting.add(new Message(status, text));
    exchange.setMessages(waiting.size());
  }

  int size() {
    return waiting.size();
  }

  byte[] next() {
    Message message = waiting.remove();
    exchange.setMessages(waiting.size());
    exchange.setMessageStatus(message.status());
    return message.text().getBytes(StandardCharsets.UTF_8);
  }
}
