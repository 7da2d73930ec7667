package dev.rowpact.cli;

import dev.rowpact.Contract;
import dev.rowpact.cli.contracts.ContractCache;
import dev.rowpact.cli.contracts.ContractLoader;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that name a contract. */
final class ContractOptions {
    static final String CONTRACT_HELP =
            "A .java file, a JSON or YAML document, or the name of a record on the class path.";
    static final String CLASSPATH_HELP = "Jars and folders with contracts, or with what they use.";

    @Option(names = "--contract", paramLabel = "CONTRACT", description = CONTRACT_HELP)
    private String contract = "";

    @Option(names = "--classpath", paramLabel = "PATHS", description = CLASSPATH_HELP)
    private String classpath = "";

    @Option(
            names = "--table",
            paramLabel = "CONTRACT=DATA",
            description = "One of several tables that refer to each other, in place of --contract and DATA.")
    private List<String> tables = new ArrayList<>();

    @CommandLine.Mixin
    private DocumentOptions documentOptions = new DocumentOptions();

    /** A contract as it was named, and the name of some data to check against it. */
    record Job(Contract<?> contract, String contractName, String data) {}

    boolean namesTables() {
        return !tables.isEmpty();
    }

    List<Job> jobs(List<String> data, Path cacheFolder) throws IOException {
        requireContractAndData(data);
        ContractLoader loader = new ContractLoader(classpath, new ContractCache(cacheFolder));
        List<Job> jobs = new ArrayList<>();
        if (!namesTables()) {
            Contract<?> loaded = null;
            for (String name : data) {
                // In a document of several tables, each file may have another.
                if (loaded == null || ContractLoader.isDocument(contract)) {
                    loaded = loader.load(contract, () -> documentOptions.forData(name));
                }
                jobs.add(new Job(loaded, contract, name));
            }
        }
        for (String table : tables) {
            int split = table.contains(".java=") ? table.indexOf(".java=") + ".java".length() : table.indexOf('=');
            if (split < 1 || split == table.length() - 1) {
                throw new IllegalArgumentException("--table takes CONTRACT=DATA, not " + Words.quoted(table));
            }
            String named = table.substring(0, split);
            String file = table.substring(split + 1);
            jobs.add(new Job(loader.load(named, () -> documentOptions.forData(file)), named, file));
        }
        documentOptions.requireUse(jobs.stream().map(Job::contract).toList());
        return jobs;
    }

    private void requireContractAndData(List<String> data) {
        if (namesTables()) {
            if (!contract.isEmpty() || !data.isEmpty()) {
                throw new IllegalArgumentException(
                        "--table stands in place of --contract and DATA; give every table as --table CONTRACT=DATA");
            }
        } else if (contract.isEmpty()) {
            throw new IllegalArgumentException(
                    "name the contract with --contract, as in: rowpact validate --contract Order.java orders.csv; rowpact infer writes a first one");
        } else if (data.isEmpty()) {
            throw new IllegalArgumentException("name the data to check after the options, or - for standard input");
        }
    }
}
