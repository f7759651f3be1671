package sam.io.internal.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sam.api.AssessmentModel;
import sam.api.plugin.Catalogue;
import sam.api.result.ModelResults;

/** The result folder of a command that studies several models. Each model's own result is in a folder within it. */
public record StudyFiles(Path folder) {
    /** The name of a model's folder, by its number from 1. */
    public static String member(int number) {
        return "model-" + number;
    }

    /** A short text that changes with the data or settings of any of the models, and with their order. */
    public static String fingerprint(List<AssessmentModel> models, Catalogue catalogue) {
        Map<String, String> each = new HashMap<>();
        models.forEach(model -> each.put(member(each.size() + 1), new StoredModel(model, catalogue).fingerprint()));
        return Fingerprint.of(each);
    }

    /** Checks, before fits are spent on it, that the folder can take a study of this many models with these files. */
    public void checkWritable(int models, String... names) {
        List<String> wanted = new ArrayList<>(List.of(names));
        wanted.add(Manifest.STUDY.page());
        IntStream.rangeClosed(1, models).mapToObj(StudyFiles::member).forEach(wanted::add);
        new OutputFolder(folder, Manifest.STUDY, wanted).check();
    }

    /** Writes the study, and returns the earlier files that were removed. */
    public List<String> write(List<? extends ModelResults> fits, Catalogue catalogue, AddedFiles files) {
        List<AssessmentModel> models = fits.stream().map(ModelResults::model).toList();
        String all = fingerprint(models, catalogue);
        return new OutputFolder(folder, Manifest.STUDY, List.of()).replace(empty -> {
            Additions additions = new Additions(folder, Manifest.STUDY, Basis.of(all, 0, catalogue), all, files);
            for (int i = 0; i < fits.size(); i++) {
                Path own = Files.createDirectory(empty.resolve(member(i + 1)));
                new FitFolder(own).write(fits.get(i), catalogue, AddedFiles.OF_FIT, own);
            }
            additions.write(empty);
            ObjectNode json = Manifest.newRecord();
            FitJson.components(json, models, catalogue);
            additions.record(json);
            Manifest.STUDY.write(empty, json);
        });
    }
}
