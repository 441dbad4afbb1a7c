# Un equipaggio o un medico di continuità assistenziale in pericolo dice la propria sigla e "codice 90".
# Dopo ogni modifica: cascata check
version: 1
site: Centrale di Esempio
timezone: Europe/Rome
language: it
region: IT
example: true     # numeri inventati: finché c'è questa riga non si chiama nessuno

shifts:
  - {name: sempre}

duties:
  capiturno:
    title: Capoturno tecnico
    turns:
      giorno: {hours: "08:00-20:00"}
      notte: {hours: "20:00-08:00"}

defaults: {wait: 30s, ring: 20s, pause: 10s, rounds: 8}

# Una frase con {campo?} viene saltata finché quel campo è vuoto.
messages:
  pericolo:
    real:
      it: "Codice 90: operatori in pericolo, non chiamarli. Sigla: {sigla?}. Luogo: {luogo?}. Lo segue la sala: {sala?}."
      en: "Code 90: a crew is in danger, do not phone them. Call sign: {sigla?}. Place: {luogo?}. Police room in charge: {sala?}."
      sl: "Koda 90: ekipa je v nevarnosti, ne kličite je. Klicni znak: {sigla?}. Kraj: {luogo?}. Pristojni policijski center: {sala?}."
    drill:
      it: "Si simula un codice 90. Sigla: {sigla?}. Luogo: {luogo?}. Lo segue la sala: {sala?}."
      en: "A code 90 is being simulated. Call sign: {sigla?}. Place: {luogo?}. Police room in charge: {sala?}."
      sl: "Simuliramo kodo 90. Klicni znak: {sigla?}. Kraj: {luogo?}. Pristojni policijski center: {sala?}."

forms:
  segnalazione:
    # Chi è nominato qui non riceve chiamate né SMS, nemmeno alla chiusura: uno squillo può metterlo
    # in pericolo. Vale per ogni suo numero, anche se lo usa un altro contatto.
    sigla: {title: Sigla di chi è in pericolo, type: do-not-contact, group: equipaggi}
    luogo: {title: Luogo}
    centrale:
      title: Chi ha ricevuto la chiamata
      type: choice
      options:
        "118": Centrale 118
        continuita: Centrale della continuità assistenziale
        112-ambulanza: Centrale 112, da un'ambulanza
        112-continuita: Centrale 112, da un medico di continuità
    # "remind" è la scheda dell'operatore: compare appena sceglie quella risposta.
    parla:
      title: Può parlare?
      type: choice
      options:
        si: {title: Sì, remind: Chiedi dove si trova e che cosa sta succedendo.}
        "no": {title: "No", remind: "Invitalo a mettersi al sicuro, localizzalo e resta in ascolto."}
    sala: {title: Sala delle forze dell'ordine che lo segue}

alarms:
  # Senza "series" ogni lancio è una cascata a sé: possono essercene molte insieme.
  codice-90:
    title: {it: Codice 90, en: Code 90, sl: Koda 90}
    message: pericolo
    form: segnalazione
    deadline: 5m
    warn: [direttore]
    remind: Non richiamare mai chi è in pericolo.
    posts:
      forze-ordine:
        title: Forze dell'ordine
        priority: 1
        try: [forze-ordine]
      capoturno:
        title: Capoturno tecnico
        priority: 2
        try: [duty: capiturno, coordinatore]
        card: Affiancare l'operatore e seguire la posizione del mezzo.
      # "when" chiama una posizione solo con quelle risposte nel modulo, anche se arrivano più tardi.
      referente-112:
        title: Referente della Centrale 112
        priority: 2
        when: {centrale: [112-ambulanza, 112-continuita]}
        try: [referente-112, vice-112]
        card: Tenere i contatti con le forze dell'ordine.
      referente-118:
        title: Referente della Centrale 118
        after: referente-112
        when: {centrale: 112-ambulanza}
        try: [referente-118, coordinatore]
        card: Non inviare altri mezzi sul posto senza il via delle forze dell'ordine.
      referente-continuita:
        title: Referente della continuità assistenziale
        after: referente-112
        when: {centrale: 112-continuita}
        try: [guardia-1, guardia-2]
        card: Sospendere le visite affidate a quel medico.
