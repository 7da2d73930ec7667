/** Validates the files that arrive in a folder, and delivers each exactly once. */
module dev.rowpact.pipeline {
    requires transitive dev.rowpact.documents;
    requires static org.jspecify;

    exports dev.rowpact.pipeline;
}
