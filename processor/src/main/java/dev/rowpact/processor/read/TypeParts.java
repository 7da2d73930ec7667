package dev.rowpact.processor.read;

import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Takes types apart. */
final class TypeParts {
    private TypeParts() {}

    /** A type and all the types that are written in it. */
    static Stream<TypeMirror> of(@Nullable TypeMirror type) {
        if (type == null) {
            return Stream.empty();
        }
        Stream<TypeMirror> inner = switch (type.getKind()) {
            case DECLARED -> ((DeclaredType) type).getTypeArguments().stream().flatMap(TypeParts::of);
            case ARRAY -> of(((ArrayType) type).getComponentType());
            case WILDCARD ->
                Stream.concat(of(((WildcardType) type).getExtendsBound()), of(((WildcardType) type).getSuperBound()));
            default -> Stream.empty();
        };
        return Stream.concat(Stream.of(type), inner);
    }

    /** The type, or the supertype of it, that has this qualified name. */
    static @Nullable DeclaredType as(String name, TypeMirror type, Types types) {
        if (type.getKind() != TypeKind.DECLARED) {
            return null;
        }
        return TypeReader.nameOf(type).equals(name)
                ? (DeclaredType) type
                : types.directSupertypes(type).stream()
                        .map(above -> as(name, above, types))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    static String simpleName(TypeMirror type) {
        String name = TypeReader.nameOf(type);
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
