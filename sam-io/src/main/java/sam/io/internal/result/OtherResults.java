package sam.io.internal.result;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sam.api.InputException;

/** Result folders that hold no one model. */
public final class OtherResults {
    private OtherResults() {}

    /** Refuses such a folder, and says what to give in its place. */
    public static void refuse(Path folder) {
        if (Files.exists(folder.resolve(ModelCopy.MODEL))) {
            return;
        }
        if (Manifest.STUDY.isIn(folder)) {
            String members = IntStream.iterate(1, number -> number + 1)
                    .mapToObj(number -> folder.resolve(StudyFiles.member(number)))
                    .takeWhile(Files::isDirectory)
                    .map(Path::toString)
                    .collect(Collectors.joining(", "));
            throw InputException.at(
                    folder.toString(),
                    "this is the result of a study of models. Give the fit of one of them: " + members);
        }
        if (Manifest.SIMULATION.isIn(folder)) {
            throw InputException.at(
                    folder.toString(),
                    "this folder holds simulated data sets. Give one of them, such as "
                            + folder.resolve(SimulationFiles.names(1).get(0)));
        }
        if (Manifest.FIELD.isIn(folder)) {
            throw InputException.at(
                    folder.toString(), "this is the result of a random field alone, and holds no stock");
        }
    }

    /** Refuses one stock's folder in a joint result, and the model.yaml in it. Fitted alone, it would be another model. */
    public static void refuseMember(Path model) {
        Path whole = model.toAbsolutePath().normalize();
        Path folder =
                whole.endsWith(ModelCopy.MODEL) || whole.endsWith(ModelCopy.DATA) ? whole.resolveSibling("") : whole;
        if (Manifest.MEMBER.isIn(folder)) {
            throw InputException.at(
                    model.toString(),
                    "this is one stock of a joint model, and cannot be used without the others. Give the folder of the whole, "
                            + model.resolve(whole.equals(folder) ? "../.." : "../../..")
                                    .normalize()
                                    .toString()
                                    .replaceFirst("^$", "."));
        }
    }
}
