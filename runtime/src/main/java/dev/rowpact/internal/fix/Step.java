package dev.rowpact.internal.fix;

/** One change to a cell: its new value, and the rule that the value before it broke. */
record Step(Object value, String ruleId) {}
