// The order of the page.

const heading = record.name ?? (distinct(stored.models.map(model => model.settings.name)).join(', ') || 'Random field');
document.title = `${heading}${failed ? ' (not converged)' : ''}: SAM report`;
document.querySelector('h1').append(heading);
document.querySelector('main').append(...jointLead(), verdict());
if (record.stocks) {
  jointSections();
} else {
  section('Stock', standardGraphs);
  section('Simulations', simulations);
  section('Comparison', comparison);
  section('Data', dataOverview);
  section('Fit to the data', fleetFits);
  section('Parameters by age', ageParameters);
  section('Fishing', fishing);
  section('Recruitment', stockAndRecruitment);
  section('Biology', biology);
  section('Residuals', residuals);
  section('Retrospective', retrospective);
  section('Leave-out', leaveOut);
  section('Jitter', jitter);
  section('Self-test', selfTest);
  section('Profile', profiles);
  section('Validation', validation);
  section('Forecast', forecast);
  section('Reference points', referencePoints);
  section('Harvest rules', harvestRules);
  section('Model', about);
}
arrange();
