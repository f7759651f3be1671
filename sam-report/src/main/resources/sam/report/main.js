// The order of the page.

import {about} from './about.js';
import {adviceChange, ensemblePoints, forecast, referencePoints} from './advice.js';
import {arrange} from './charts.js';
import {derived} from './derived.js';
import {exploitation, fishing} from './fishing.js';
import {dataOverview, fleetFits} from './fleets.js';
import {icesPoints} from './ices.js';
import {correlations, eachStock, jointLead, jointSimulations, samples, scaledFishing, shares, sums, total} from './joint.js';
import {distinct, required} from './lists.js';
import {catalogue, comparison, validation} from './models.js';
import {harvestRules} from './mse.js';
import {section} from './page.js';
import {ageParameters} from './parameters.js';
import {posterior} from './posterior.js';
import {crossTest, jitter, leaveOut, profiles, retrospective, selfTest} from './refits.js';
import {residuals} from './residuals.js';
import {failed, record, stored} from './results.js';
import {biology, simulations, standardGraphs, stockAndRecruitment} from './stock.js';
import {verdict} from './verdict.js';

const isCatalogue = 'catalogue.csv' in stored.files;
const heading = record.name ?? (distinct(stored.models.map(model => model.settings.name)).join(', ')
  || (isCatalogue ? 'Catalogue of assessments' : 'Random field'));
document.title = `${heading}${failed ? ' (not converged)' : ''}: SAM report`;
required(document.querySelector('h1')).append(heading);
required(document.querySelector('main')).append(...jointLead(), verdict());
if (record.stocks) {
  section('Total', () => [total(), exploitation()]);
  section('Stocks', eachStock);
  section('Simulations', jointSimulations);
  section('Shares', shares);
  section('Correlations', correlations);
  section('Scaled F', scaledFishing);
  section('Fit to the sums', sums);
  section('Samples', samples);
} else {
  section('Stock', standardGraphs);
  section('Simulations', simulations);
  section('Comparison', comparison);
  section('Catalogue', catalogue);
  section('Data', dataOverview);
  section('Fit to the data', fleetFits);
  section('Parameters by age', ageParameters);
  section('Fishing', fishing);
  section('Recruitment', stockAndRecruitment);
  section('Biology', biology);
  section('Processes', derived);
}
section('Residuals', residuals);
section('Retrospective', retrospective);
section('Leave-out', leaveOut);
section('Jitter', jitter);
section('Self-test', selfTest);
section('Cross-test', crossTest);
section('Profile', profiles);
section('Posterior', posterior);
section('Validation', validation);
section('Forecast', forecast);
section('Why the advice changed', adviceChange);
section('ICES reference points', icesPoints);
section('Reference points', referencePoints);
section('Points by model', ensemblePoints);
section('Harvest rules', harvestRules);
if (!isCatalogue) section('Model', about);
arrange();
