package dev.rowpact.internal.model;

import dev.rowpact.Contract;
import java.io.Serializable;

/** Makes a contract again on another machine. */
public interface ContractOrigin extends Serializable {
    Contract<?> load();
}
