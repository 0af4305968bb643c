description: whole words whose states a neural network scores, trained on the Gaussians' alignments
base: whole-word
network: true
insertionPenalty: 40
