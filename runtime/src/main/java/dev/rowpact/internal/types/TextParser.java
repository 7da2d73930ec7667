package dev.rowpact.internal.types;

/** One way of reading text as values of a type. */
@FunctionalInterface
public interface TextParser {
    Object parse(String text) throws Unreadable;
}
