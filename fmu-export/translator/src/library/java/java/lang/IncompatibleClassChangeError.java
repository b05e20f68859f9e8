package java.lang;

public class IncompatibleClassChangeError extends LinkageError {}
