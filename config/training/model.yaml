# The launcher fits this once, to learn which classes a model.cfg needs. See archive_classes in ../java.bash.
data: ../../examples/glimmerfish/data
config: model.cfg
