package dev.rowpact.documents;

import dev.rowpact.Contract;
import dev.rowpact.documents.internal.source.JavaNames;
import dev.rowpact.internal.Bridge;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a contract's record goes, and what it is called. It is immutable. */
public final class JavaOptions {
    private static final JavaOptions DEFAULTS = new JavaOptions("", null, true, List.of());

    private final String packageName;
    private final @Nullable String recordName;
    private final boolean isPublic;
    private final List<Contract<?>> otherTables;

    private JavaOptions(
            String packageName, @Nullable String recordName, boolean isPublic, List<Contract<?>> otherTables) {
        this.packageName = packageName;
        this.recordName = recordName;
        this.isPublic = isPublic;
        this.otherTables = otherTables;
    }

    /** For a record in no package that is named after its contract. */
    public static JavaOptions defaults() {
        return DEFAULTS;
    }

    /**
     * Puts the record in a package, or with the empty name in none.
     *
     * @throws IllegalArgumentException if Java does not allow the name
     */
    public JavaOptions withPackage(String name) {
        return new JavaOptions(JavaNames.requirePackage(name), recordName, isPublic, otherTables);
    }

    /**
     * Gives the record its simple name.
     *
     * @throws IllegalArgumentException if Java does not allow the name
     */
    public JavaOptions withRecordName(String name) {
        return new JavaOptions(packageName, JavaNames.requireType(name), isPublic, otherTables);
    }

    /**
     * Says that these contracts are written too, to the same package and under their default names. A reference to any
     * other table would not compile, and is an omission.
     */
    public JavaOptions withOtherTables(List<? extends Contract<?>> contracts) {
        return new JavaOptions(packageName, recordName, isPublic, List.copyOf(contracts));
    }

    /** With false the record is not public, and so compiles in a file of any name. */
    public JavaOptions withPublic(boolean visible) {
        return new JavaOptions(packageName, recordName, visible, otherTables);
    }

    /** The package, which is empty for none. */
    public String packageName() {
        return packageName;
    }

    /** The simple name that a contract's record gets, which its file must have too. */
    public String recordNameOf(Contract<?> contract) {
        return recordName != null
                ? recordName
                : JavaNames.ofRecord(Bridge.get().schema(contract).spec());
    }

    List<Contract<?>> otherTables() {
        return otherTables;
    }

    @Nullable
    String recordName() {
        return recordName;
    }

    boolean isPublic() {
        return isPublic;
    }
}
