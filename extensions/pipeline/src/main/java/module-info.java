/** Validates the files that arrive in a folder, and delivers each exactly once. */
@SuppressWarnings("module") // The AWS module is built later.
module dev.rowpact.pipeline {
    requires transitive dev.rowpact.documents;
    requires dev.rowpact.catalog;
    requires java.net.http;
    requires static org.jspecify;

    exports dev.rowpact.pipeline;
    exports dev.rowpact.pipeline.internal.storage to
            dev.rowpact.aws;

    uses dev.rowpact.pipeline.internal.storage.Aws;
}
