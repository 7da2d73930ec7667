package dev.rowpact.blackbox;

import dev.rowpact.Contract;
import dev.rowpact.ValidationOptions;
import java.util.List;

/** An engine that another module holds to the local one on the oracle's tables, by compiling these tests and providing this service. */
public interface OtherEngine {
    <T extends Record> void assertAgree(Contract<T> contract, ValidationOptions options, List<List<T>> tables);
}
