formatVersion: 1
name: Twinfish
stocks: {offshore: stocks/offshore, coastal: stocks/coastal}
correlations: [{type: recruitment, by: year}]
shared: [{names: {offshore: survival-sd, coastal: survival-sd}}]
sums: {Catch: {parts: false}, Autumn: {parts: false, availability: constant}}
scaledFishing: {coastal: {leader: offshore, byAge: constant, walk: true}}
composition:
  baseline: data/baseline.csv
  hauls: data/hauls.csv
  loci: [snp1, snp2, snp3, snp4, snp5, snp6]
  haulEffect: true
  fixedBaseline: false
forecast:
  simulations: 1000
  seed: 0
  recruitment: resample
  fNoise: true
  scenarios:
    Status quo: [{fScale: 1}, {fScale: 1}, {fScale: 1}]
    Half the F: [{fScale: 1}, {fScale: 0.5}, {fScale: 1}]
