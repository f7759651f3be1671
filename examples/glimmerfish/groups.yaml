# The same stock, with age groups in place of the splines.
name: Glimmerfish
data: data
units: {numbers: thousands, weights: kg}
fbar: 3-6

observationVariance: {sd: constant}

fleets:
  1:
    sd: {type: groups, ages: [1, 2, 3-6, 7-8]}
  Spring:
    catchability: {type: groups, ages: [1, 2, 3, 4-6, 7-8]}
  Autumn:
    catchability: free
  Eggs:
    measures: ssb
    catchability: constant
