package dev.rowpact.table;

import dev.rowpact.ValidationOptions;
import java.util.Set;

/**
 * What a table remembers of its reading, so that checking it again means the same.
 *
 * @param absent the columns that the source was allowed to lack, and did, whose rules are skipped
 */
record Origin(ValidationOptions options, Set<Integer> absent) {}
