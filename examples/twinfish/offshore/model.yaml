# One stock of ../model.yaml. Its catch and its autumn survey are sums over both stocks, so do not fit it alone.
data: .
units: {numbers: thousands, weights: kg}
fbar: 3-5
recruitment: constant
catchability: constant
observationVariance: {sd: constant}
