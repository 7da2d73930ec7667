package dev.rowpact.pipeline.internal.run;

/** What validating a file found, in a few words. The hash is the SHA-256 of its bytes. */
public record Verdict(boolean valid, String summary, String hash) {}
