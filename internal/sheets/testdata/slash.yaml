slash: [giorno, notte]
