package config

// What can go wrong in an edit, besides the faults of the file itself.
var (
	notEditable = problem{"not-editable",
		phrase{"the file cannot be changed without altering something else in it", "non si riesce a modificare il file senza alterarne altre parti"},
		phrase{"make this change in an editor", "fare questa modifica con un editor"}}
	noSuchEntry = problem{"no-such-entry",
		phrase{"{1} has no entry number {2}", "{1} non ha una voce numero {2}"},
		phrase{"look at the list again, as it may have changed", "ricontrollare l'elenco, che può essere cambiato"}}
)
