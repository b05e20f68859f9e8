package java.io;

public class UTFDataFormatException extends IOException {}
