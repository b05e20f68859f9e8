package java.lang;

public class NoSuchFieldError extends IncompatibleClassChangeError {}
