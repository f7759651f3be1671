package sam.diagnostics.tables;

import java.util.List;
import sam.api.result.ResultTable;
import sam.diagnostics.LeaveOut;
import sam.diagnostics.Refit;

/** The tables of the fits without each survey. */
public final class LeaveOutTables {
    private LeaveOutTables() {}

    /** The refits by year, and their verdicts. */
    public static List<ResultTable> of(List<LeaveOut> all) {
        List<Runs.Numbered<Refit>> refits = all.stream()
                .map(each -> new Runs.Numbered<>(each.fleet(), each.refit()))
                .toList();
        ResultTable.Builder<LeaveOut> verdicts = ResultTable.of(
                        "leaveout-fleets.csv", "The fits without each survey", all)
                .whole("fleet", LeaveOut::fleet)
                .text("fleet_name", LeaveOut::name);
        Runs.verdict(verdicts, LeaveOut::refit);
        return List.of(
                Runs.series("leaveout.csv", "The fits without each survey, by year", "fleet", refits),
                Runs.troubles(verdicts, LeaveOut::refit).build());
    }
}
