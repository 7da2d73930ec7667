package dev.rowpact.documents.internal.load;

import dev.rowpact.Contract;
import dev.rowpact.internal.text.Names;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;

/** Finds a generated contract by name, for the programs that take a record in a document's place. */
public final class CompiledContracts {
    private CompiledContracts() {}

    public static Contract<?> named(String record, ClassLoader loader) throws IOException {
        return instanceOf(contractClassOf(find(record, loader)), loader);
    }

    /** Finds a class whose name may have dots where a nested class has dollar signs. */
    private static Class<?> find(String name, ClassLoader loader) throws IOException {
        StringBuilder candidate = new StringBuilder(name);
        while (true) {
            try {
                return Class.forName(candidate.toString(), false, loader);
            } catch (ClassNotFoundException e) {
                int dot = candidate.lastIndexOf(".");
                if (dot < 0) {
                    throw new IOException(
                            name + ": no such class; give a .java file, or a record's full name and --classpath", e);
                }
                candidate.setCharAt(dot, '$');
            }
        }
    }

    private static String contractClassOf(Class<?> named) {
        if (!named.isRecord() && named.getName().endsWith("Contract")) {
            return named.getName();
        }
        List<String> simpleNames = new ArrayList<>();
        for (Class<?> type = named; type != null; type = type.getEnclosingClass()) {
            simpleNames.add(0, type.getSimpleName());
        }
        return (named.getPackageName().isEmpty() ? "" : named.getPackageName() + ".")
                + Names.contractClass(simpleNames);
    }

    public static Contract<?> instanceOf(String contractClass, ClassLoader loader) throws IOException {
        try {
            Field instance = Class.forName(contractClass, true, loader).getField("INSTANCE");
            instance.setAccessible(true);
            return (Contract<?>) instance.get(null);
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new IOException(
                    contractClass
                            + ": no such contract; the record needs @DataContract and a build with rowpact-processor",
                    e);
        }
    }
}
