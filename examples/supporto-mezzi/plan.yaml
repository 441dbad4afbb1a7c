# Alcuni interventi richiedono tre soccorritori: si cercano gli equipaggi più vicini che bastano.
# Dopo ogni modifica: cascata check
version: 1
site: Centrale di Esempio
timezone: Europe/Rome
language: it
region: IT
example: true     # numeri inventati: finché c'è questa riga non si chiama nessuno

shifts:
  - {name: sempre}

defaults: {wait: 30s, ring: 20s, pause: 10s, rounds: 4}

# Una frase con {campo?} viene saltata finché quel campo è vuoto.
messages:
  supporto:
    real:
      it: "Intervento che richiede tre soccorritori. Motivo: {motivo?}. Luogo: {luogo?}."
      en: "A job that needs three rescuers. Reason: {motivo?}. Place: {luogo?}."
      sl: "Intervencija, ki zahteva tri reševalce. Razlog: {motivo?}. Kraj: {luogo?}."
    drill:
      it: "Si simula un intervento con tre soccorritori. Motivo: {motivo?}. Luogo: {luogo?}."
      en: "A job for three rescuers is being simulated. Reason: {motivo?}. Place: {luogo?}."
      sl: "Simuliramo intervencijo s tremi reševalci. Razlog: {motivo?}. Kraj: {luogo?}."

forms:
  richiesta:
    motivo:
      title: Motivo
      type: choice
      options:
        prono: {title: {it: paziente trovato prono, en: patient found prone, sl: pacient leži na trebuhu}}
        trauma:
          title: {it: trauma maggiore senza mezzo avanzato vicino, en: major trauma with no advanced unit near, sl: huda poškodba brez zdravniške ekipe v bližini}
        peso: {title: {it: paziente molto pesante, en: very heavy patient, sl: zelo težek pacient}}
        accesso: {title: {it: accesso difficile, en: hard access, sl: težaven dostop}}
    luogo: {title: Luogo}
    # Questi minuti sostituiscono, per una sola cascata, quelli di contacts.yaml.
    minuti: {title: Minuti di ogni equipaggio per arrivare, type: minutes, group: equipaggi}
  # "dispositions" dà l'esito del primo equipaggio, poi quello di chi lo ha supportato.
  chiusura:
    esito:
      title: Come è finita
      type: choice
      options:
        in-posto:
          title: Il supporto ha aiutato solo sul posto
          dispositions: [REGOLARE, SUPPORTO CONCLUSO IN POSTO]
        in-ospedale:
          title: Un soccorritore del supporto ha proseguito fino in ospedale
          dispositions: [REGOLARE, SUPPORTO CONCLUSO IN H]
        trasporto:
          title: Il supporto ha trasportato il paziente
          dispositions: [REGOLARE NON TRASPORTA, SUPPORTO - REGOLARE]

alarms:
  supporto:
    title: {it: Supporto tra mezzi, en: Crew support, sl: Podpora ekipi}
    message: supporto
    form: richiesta
    closing_form: chiusura
    deadline: 5m
    warn: [capoturno]
    posts:
      # Ogni equipaggio vale quanti sono i suoi soccorritori ("counts"). Si parte dal più vicino, e a
      # pari distanza dal più numeroso; con "overcall: 1" non si chiama nessuno in più. Così un
      # equipaggio da tre va da solo, e uno da due riceve il supporto di un secondo.
      soccorritori:
        title: Soccorritori
        ask: come
        priority: 2
        need: 3
        overcall: 1
        try: [group: equipaggi]
        card: Partire subito e confermare via radio.
      # "when": solo per il paziente molto pesante si aggiunge un mezzo attrezzato.
      mezzo-bariatrico:
        title: Mezzo bariatrico
        ask: come
        priority: 1
        overcall: 1
        when: {motivo: peso}
        try: [group: bariatrici]
        card: Partire con la barella bariatrica e confermare via radio.
