# A simulated stock. With no other settings, catchability and observation sd are splines over age.
name: Glimmerfish
data: data
units: {numbers: thousands, weights: kg}
fbar: 3-6
