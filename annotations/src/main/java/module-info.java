/** All that a user puts on a record. */
module dev.rowpact.annotations {
    requires static org.jspecify;

    exports dev.rowpact.annotations;
}
