package sam.multistock.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.api.settings.Choice;
import sam.core.internal.fit.ModelFit;
import sam.core.internal.joint.Sum;
import sam.io.internal.result.Additions;
import sam.io.internal.result.Basis;
import sam.io.internal.result.FitRecord;
import sam.io.internal.result.FitTables;
import sam.io.internal.result.JointRecord;
import sam.io.internal.result.Manifest;
import sam.io.internal.result.ModelCopy;
import sam.io.internal.result.OutputFolder;
import sam.io.internal.result.ResultFiles;
import sam.multistock.JointAssessment;
import sam.multistock.JointFit;
import sam.multistock.SavedJointFit;
import sam.multistock.settings.ErrorCorrelation;
import sam.multistock.settings.ScaledFishing;

/** The result folder of a joint fit. */
public record JointFolder(Path folder) {
    public OutputFolder output() {
        List<String> entries = new ArrayList<>(JointTables.names());
        entries.addAll(List.of(
                ModelCopy.MODEL,
                ModelCopy.DATA,
                JointWriter.STOCKS,
                FitRecord.OPTIMUM,
                FitRecord.NOT_CONVERGED,
                Manifest.JOINT.page()));
        return new OutputFolder(folder, Manifest.JOINT, entries);
    }

    public boolean holdsFit() {
        output().repair();
        return Manifest.JOINT.isIn(folder) && Files.exists(folder.resolve(ModelCopy.MODEL));
    }

    /** Writes the result, and returns the earlier files that were removed. */
    public List<String> write(JointFit fit, Catalogue catalogue, ResultFiles files) {
        JointWriter model = new JointWriter(fit.assessment(), catalogue);
        SavedJointFit saved = fit.save();
        JointRecord record = record(fit);
        return output().replace(empty -> {
            Additions additions =
                    new Additions(folder, Manifest.JOINT, basis(fit, catalogue), model.wholeFingerprint(), files);
            model.write(empty);
            JointTables.write(fit, empty);
            Files.writeString(empty.resolve(FitRecord.OPTIMUM), saved.optimum());
            FitRecord.markFailure(fit.failure(), empty);
            boolean keepMeans = !saved.biasCorrected() && additions.keepsMeans();
            for (JointRecord.Member member : record.members()) {
                Path own = empty.resolve(member.folder());
                FitTables.write(member.fit(), member.summed(), own);
                FitRecord.markFailure(fit.failure(), own);
                Path earlier = folder.resolve(member.folder()).resolve(JointTables.SUMMARY);
                if (keepMeans && Files.exists(earlier)) {
                    Files.copy(earlier, own.resolve(JointTables.SUMMARY), StandardCopyOption.REPLACE_EXISTING);
                }
            }
            additions.write(empty);
            record.write(saved.biasCorrected() || keepMeans, catalogue, additions, empty);
        });
    }

    static Basis basis(JointFit fit, Catalogue catalogue) {
        return Basis.of(new JointWriter(fit.assessment(), catalogue).fingerprint(), fit.objective(), catalogue);
    }

    public SavedJointFit read(Catalogue catalogue) {
        if (!holdsFit()) {
            throw InputException.at(
                    folder.toString(),
                    "this is not the result folder of a joint fit: it needs joint.json and model.yaml");
        }
        JointAssessment model = new JointReader(folder, catalogue, null).read();
        String optimum = FitRecord.optimum(folder, Manifest.JOINT, new JointWriter(model, catalogue)::fingerprint);
        JointAssessment.Builder warned = model.toBuilder();
        model.stocks()
                .forEach((name, own) -> warned.stock(
                        name,
                        new Assessment(
                                own.stock(),
                                own.settings(),
                                FitRecord.read(folder.resolve(JointWriter.folder(model, name)), Manifest.MEMBER)
                                        .inputWarnings())));
        FitRecord record = FitRecord.read(folder, Manifest.JOINT);
        return new SavedJointFit(warned.build(), optimum, record.biasCorrected(), record.seconds());
    }

    static JointRecord record(JointFit fit) {
        List<Sum> sums = ModelFit.of(fit.model()).stated().sums();
        List<JointRecord.Member> members = new ArrayList<>();
        fit.stocks()
                .forEach((name, own) -> members.add(new JointRecord.Member(
                        name,
                        JointWriter.folder(fit.assessment(), name),
                        own,
                        sums.stream()
                                .filter(sum -> sum.stocks().contains(name))
                                .collect(Collectors.toMap(
                                        sum -> sum.fleet(name).name(),
                                        sum -> sum.sums().years())))));
        return new JointRecord(
                fit.assessment().name(),
                members,
                sums.stream()
                        .map(sum -> new JointRecord.Summed(sum.sums(), sum.stocks()))
                        .toList(),
                fit.aic(),
                smoothers(fit.assessment()),
                fit.warnings());
    }

    private static List<Choice> smoothers(JointAssessment joint) {
        List<Choice> all = new ArrayList<>();
        for (ErrorCorrelation correlation : joint.correlations()) {
            if (correlation instanceof ErrorCorrelation.Survivors survivors) {
                all.add(survivors.smoother());
            }
        }
        joint.sums().forEach(sum -> sum.availability().ifPresent(all::add));
        for (ScaledFishing scaled : joint.scaledFishing()) {
            all.add(scaled.byAge());
            scaled.byYear().ifPresent(all::add);
            scaled.trend().ifPresent(all::add);
        }
        return all;
    }
}
