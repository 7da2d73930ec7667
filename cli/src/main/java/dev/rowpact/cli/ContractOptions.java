package dev.rowpact.cli;

import dev.rowpact.Contract;
import dev.rowpact.cli.contracts.ContractCache;
import dev.rowpact.cli.contracts.ContractLoader;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The options that name a contract. */
final class ContractOptions {
    @Option(
            names = "--contract",
            required = true,
            paramLabel = "CONTRACT",
            description = "A .java file, or the name of a record on the class path.")
    private String contract = "";

    @Option(
            names = "--classpath",
            paramLabel = "PATHS",
            description = "Jars and folders with the contract, or with what it uses.")
    private String classpath = "";

    Contract<?> load(Path cacheFolder) throws IOException {
        return new ContractLoader(classpath, new ContractCache(cacheFolder)).load(contract);
    }
}
