package dev.rowpact.cli.contracts;

import java.util.Map;

/** A compiled contract: its class's name, all the classes that were made, and a fingerprint of each input. */
record Compiled(String contractClass, Map<String, byte[]> classes, Map<String, String> inputs) {}
