package dev.rowpact.internal.types;

/** What the {@code java.time} types share. */
public interface TemporalType {
    TimeKind kind();
}
