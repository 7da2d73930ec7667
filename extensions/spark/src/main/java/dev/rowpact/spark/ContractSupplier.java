package dev.rowpact.spark;

import dev.rowpact.Contract;
import java.io.Serializable;

/** Makes a contract, on the driver and again on each executor. It must give the same one each time. */
@FunctionalInterface
public interface ContractSupplier<T> extends Serializable {
    /** The contract. */
    Contract<T> get();
}
