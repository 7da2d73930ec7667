package dev.rowpact.documents.internal.sql;

/** SQL cannot say this. The message says why. */
final class NoSql extends Exception {
    private static final long serialVersionUID = 1;

    NoSql(String why) {
        super(why, null, false, false);
    }
}
