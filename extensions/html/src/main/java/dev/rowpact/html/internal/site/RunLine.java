package dev.rowpact.html.internal.site;

import dev.rowpact.html.internal.Status;

/** A run in a list. The link of its data leads to its details. */
public record RunLine(long id, Status status, boolean drifted, Link data, String time, Link contract, String result) {}
