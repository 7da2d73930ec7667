package dev.rowpact.processor.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * What only javac's trees can tell: where a repeated annotation stands, and the comment on a component. Other compilers,
 * and builds that wrap javac's environment, get no instance.
 */
public final class JavacSource {
    private static final Pattern LAST_DOC_COMMENT = Pattern.compile("(?s)/\\*\\*((?:(?!\\*/).)*+)\\*/\\s*$");

    private final Trees trees;

    private JavacSource(Trees trees) {
        this.trees = trees;
    }

    public static @Nullable JavacSource of(ProcessingEnvironment environment) {
        boolean javac = environment.getClass().getName().startsWith("com.sun.tools.javac.");
        return javac ? new JavacSource(Trees.instance(environment)) : null;
    }

    /** Prints an error at one of our annotations, and returns false if that cannot be found in the source. */
    public boolean printError(String message, Element element, AnnotationMirror mirror) {
        TreePath path = trees.getPath(element);
        if (path == null || !(element.getKind().isField() || element.getKind().isClass())) {
            return false;
        }
        String name = mirror.getAnnotationType().asElement().getSimpleName().toString();
        List<AnnotationTree> written = new ArrayList<>();
        new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void unused) {
                if (("." + tree.getAnnotationType()).endsWith("." + name)) {
                    written.add(tree);
                }
                return super.visitAnnotation(tree, null);
            }
        }.scan(path.getLeaf() instanceof ClassTree type ? type.getModifiers() : path.getLeaf(), null);
        List<AnnotationMirror> read = Mirrors.onAndIn(element, element.asType()).stream()
                .filter(other -> Mirrors.nameOf(other).equals(Mirrors.nameOf(mirror)))
                .toList();
        int occurrence = read.indexOf(mirror);
        if (occurrence < 0 || read.size() != written.size()) {
            return false;
        }
        trees.printMessage(Diagnostic.Kind.ERROR, message, written.get(occurrence), path.getCompilationUnit());
        return true;
    }

    /** The doc comments that stand directly before a record's components, which javac itself drops, by component. */
    Map<String, String> componentComments(TypeElement record) {
        Map<String, String> comments = new HashMap<>();
        TreePath path = trees.getPath(record);
        if (path == null) {
            return comments;
        }
        CompilationUnitTree unit = path.getCompilationUnit();
        SourcePositions positions = trees.getSourcePositions();
        try {
            CharSequence source = unit.getSourceFile().getCharContent(true);
            Map<String, VariableElement> fields = BackingFields.of(record);
            long from = positions.getStartPosition(unit, path.getLeaf());
            for (RecordComponentElement component : record.getRecordComponents()) {
                Tree field = trees.getTree(fields.get(component.getSimpleName().toString()));
                long start = field == null ? -1 : positions.getStartPosition(unit, field);
                if (from >= 0 && start > from) {
                    Matcher comment = LAST_DOC_COMMENT.matcher(source.subSequence((int) from, (int) start));
                    if (comment.find()) {
                        comments.put(
                                component.getSimpleName().toString(),
                                comment.group(1).replaceAll("(?m)^\\s*\\*+", ""));
                    }
                    from = start;
                }
            }
        } catch (IOException unreadable) {
            // Descriptions are all that is lost.
        }
        return comments;
    }
}
