package dev.akin.internal.checks.files;

import dev.akin.internal.checks.logic.Missing;
import dev.akin.internal.checks.logic.Presence;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.Report;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Matches a folder by its files, and reports each that is missing, changed or extra. */
public final class FolderWith extends Check<Object> {
  private final Map<String, ?> files;

  /** The folder that has the expected files, in place of {@code files}. */
  private final @Nullable Path model;

  private final boolean exact;

  private FolderWith(Map<String, ?> files, @Nullable Path model, boolean exact) {
    this.files = files;
    this.model = model;
    this.exact = exact;
  }

  public static FolderWith of(Map<String, ?> files, boolean exact) {
    Map<String, @Nullable Object> sorted = new TreeMap<>();
    Objects.requireNonNull(files, "files")
        .forEach(
            (name, content) ->
                sorted.put(
                    Folder.requireName(name),
                    content instanceof byte[] bytes ? bytes.clone() : content));
    return new FolderWith(sorted, null, exact);
  }

  public static FolderWith like(Path model) {
    return new FolderWith(Map.of(), Objects.requireNonNull(model, "folder"), true);
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    Path path = FileWith.pathOf(actual);
    if (path == null) {
      return report.rejectType(this, actual, "a Path or a File");
    } else if (Files.isRegularFile(path)) {
      return report.rejectType(this, actual, "a folder");
    }
    Folder folder = Folder.at(path);
    Map<String, ?> expected = model == null ? files : filesOf(Folder.at(model));
    boolean holds = true;
    for (Iterator<? extends Map.Entry<String, ?>> rest = expected.entrySet().iterator();
        rest.hasNext() && (holds || report.wantsMore()); ) {
      Map.Entry<String, ?> file = rest.next();
      int mark = report.count();
      holds &= has(folder, file.getKey(), file.getValue(), report);
      report.under(mark, placeOf(file.getKey()));
    }
    for (String name : exact && (holds || report.wantsMore()) ? folder.names() : Set.<String>of()) {
      holds &=
          expected.containsKey(name)
              || report.add(
                  Finding.of(Finding.Side.ACTUAL, () -> new Facts("no such file", "a file", ""))
                      .under(placeOf(name)));
    }
    return holds;
  }

  private static MemberPath placeOf(String name) {
    return MemberPath.ROOT.then(new Step.Key(name));
  }

  private static Map<String, Path> filesOf(Folder model) {
    Map<String, Path> files = new TreeMap<>();
    model.names().forEach(name -> files.put(name, model.inside(model.root().resolve(name))));
    return files;
  }

  private static boolean has(Folder folder, String name, @Nullable Object content, Report report) {
    Path entry = folder.entry(name);
    Check<?> check = content instanceof FileWith own ? own : new FileWith(content);
    if (entry == null) {
      String note =
          report.explains(report.count()) && !acceptsAbsence(content)
              ? folder.surroundingsOf(name)
              : "";
      return acceptsAbsence(content) || report.add(Finding.missing(check).withNote(() -> note));
    } else if (content instanceof Missing) {
      return report.add(Finding.of(Finding.Side.ACTUAL, () -> new Facts("missing", "there", "")));
    }
    Path file = folder.inside(entry);
    return Files.isDirectory(file)
        ? report.add(Finding.of(() -> new Facts(check.description(), "a folder", "")))
        : (content == Presence.ANYTHING || check.run(file, report));
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text(
            model != null
                ? "a folder with just the files of "
                : exact ? "a folder with just " : "a folder with ")
        .value(model != null ? model : files);
  }

  @Override
  protected @Nullable Object[] arguments() {
    Map<String, Check<?>> contents = new HashMap<>();
    files.forEach((name, content) -> contents.put(name, new FileWith(content)));
    return new Object[] {contents, model, exact};
  }
}
