# Persone e postazioni, tenute dall'ufficio del personale. Nomi e numeri sono inventati.
#
# L'id, prima dei due punti, è il nome usato in plan.yaml e nei turni.
#   kind       desk per il telefono di un reparto o di un ente; altrimenti è una persona
#   phones     uno o più numeri, in ordine di chiamata, scritti come d'abitudine; quelli esteri con il +
#   extension  l'interno
#   groups     gli elenchi da cui il piano pesca con "group:", a partire da chi arriva prima
#   minutes    quanto impiega ad arrivare in ospedale
#   manual     true: non viene mai chiamato in automatico, e diventa un compito dell'operatore
contacts:
  # Direzione
  abate: {name: Paola Abate, phones: [333 0001001, 0746 000601], email: abate@example.org, note: Direttore generale}
  farina: {name: Marco Farina, phones: [333 0001002, 0746 000602], email: farina@example.org, note: Direttore sanitario}
  moretti: {name: Elena Moretti, phones: 333 0001003, note: Sostituisce il direttore sanitario}
  testa: {name: Davide Testa, phones: [333 0001004, 0746 000604], email: testa@example.org, note: Direttore amministrativo}
  novelli: {name: Sara Novelli, phones: 333 0001005, note: Sostituisce il direttore amministrativo}
  caruso: {name: Luca Caruso, phones: 333 0001006, note: Sostituisce il direttore generale}
  iannone: {name: Irene Iannone, phones: [333 0001007, 0746 000607], email: iannone@example.org, note: Direttore medico di presidio}
  proietti: {name: Andrea Proietti, phones: 333 0001008, note: Sostituisce il direttore medico}
  landi: {name: Chiara Landi, phones: 333 0001009, groups: [direzione-medica], minutes: 25}
  toma: {name: Stefano Toma, phones: 333 0001010, groups: [direzione-medica], minutes: 15}
  falco: {name: Giulia Falco, phones: 333 0001011, groups: [direzione-medica], minutes: 30}
  morelli: {name: Matteo Morelli, phones: 333 0001012, groups: [direttori-dipartimento], minutes: 5, note: Direttore del Dipartimento medico}
  spada: {name: Laura Spada, phones: 333 0001013, groups: [direttori-dipartimento], minutes: 20, note: Direttore del Dipartimento chirurgico}
  meli: {name: Paolo Meli, phones: 333 0001014, groups: [direttori-dipartimento], minutes: 35, note: Direttore del Dipartimento dei servizi}

  # Rianimazione
  reparto-rianimazione: {name: Rianimazione, kind: desk, extension: "8301", phones: 0746 000301}
  carbone: {name: Silvia Carbone, phones: 333 0001015, groups: [direttori], minutes: 10, note: Direttore di Anestesia e rianimazione}
  guidi: {name: Niccolò Guidi, phones: 333 0001016, note: Sostituisce il direttore}
  pozzi: {name: Marta Pozzi, phones: 333 0001017, groups: [anestesisti], minutes: 15}
  grillo: {name: Giorgio Grillo, phones: 333 0001018, groups: [anestesisti], minutes: 30}
  sarti: {name: Anna Sarti, phones: 333 0001019, groups: [anestesisti], minutes: 5}
  fabbri: {name: Fabio Fabbri, phones: 333 0001020, groups: [anestesisti], minutes: 20}

  # Radiologia
  reparto-radiologia: {name: Radiologia, kind: desk, extension: "8302", phones: 0746 000302}
  monti: {name: Lucia Monti, phones: 333 0001021, groups: [direttori], minutes: 35, note: Direttore della Radiologia}
  sorrentino: {name: Enrico Sorrentino, phones: 333 0001022, groups: [radiologi], minutes: 10}
  lupo: {name: Federica Lupo, phones: 333 0001023, groups: [radiologi], minutes: 25}
  caputo: {name: Simone Caputo, phones: 333 0001024, groups: [radiologi], minutes: 15}
  guerra: {name: Teresa Guerra, phones: 333 0001025, groups: [tecnici-radiologia], minutes: 30}
  poli: {name: Alberto Poli, phones: 333 0001026, groups: [tecnici-radiologia], minutes: 5}
  fanti: {name: Noemi Fanti, phones: 333 0001027, groups: [tecnici-radiologia], minutes: 20}

  # Laboratorio
  reparto-laboratorio: {name: Laboratorio analisi, kind: desk, extension: "8303", phones: 0746 000303}
  righi: {name: Carlo Righi, phones: 333 0001028, groups: [direttori], minutes: 35, note: Direttore del Laboratorio}
  esposito: {name: Ilaria Esposito, phones: 333 0001029, groups: [laboratorio], minutes: 10}
  milani: {name: Paola Milani, phones: 333 0001030, groups: [laboratorio], minutes: 25}
  silvestri: {name: Marco Silvestri, phones: 333 0001031, groups: [laboratorio], minutes: 15}

  # Blocco operatorio
  reparto-blocco-operatorio: {name: Blocco operatorio, kind: desk, extension: "8304", phones: 0746 000304}
  gori: {name: Elena Gori, phones: 333 0001032, groups: [direttori], minutes: 30, note: Responsabile del Blocco operatorio}
  calabrese: {name: Davide Calabrese, phones: 333 0001033, groups: [sala-operatoria], minutes: 5}
  greco: {name: Sara Greco, phones: 333 0001034, groups: [sala-operatoria], minutes: 20}
  piras: {name: Luca Piras, phones: 333 0001035, groups: [sala-operatoria], minutes: 35}
  dini: {name: Irene Dini, phones: 333 0001036, groups: [sala-operatoria], minutes: 10}

  # SIMT
  reparto-simt: {name: Servizio trasfusionale, kind: desk, extension: "8305", phones: 0746 000305}
  pesce: {name: Andrea Pesce, phones: 333 0001037, groups: [direttori], minutes: 25, note: Direttore del SIMT}
  donati: {name: Chiara Donati, phones: 333 0001038, groups: [simt], minutes: 15}
  messina: {name: Stefano Messina, phones: 333 0001039, groups: [simt], minutes: 30}
  serra: {name: Giulia Serra, phones: 333 0001040, groups: [simt], minutes: 5}

  # Pronto Soccorso
  festa: {name: Matteo Festa, phones: 333 0001041, groups: [direttori], minutes: 20, note: Direttore del Pronto Soccorso}
  bruni: {name: Laura Bruni, phones: 333 0001042, groups: [pronto-soccorso], minutes: 35}
  grassi: {name: Paolo Grassi, phones: 333 0001043, groups: [pronto-soccorso], minutes: 10}
  piazza: {name: Silvia Piazza, phones: 333 0001044, groups: [pronto-soccorso], minutes: 25}
  cocco: {name: Niccolò Cocco, phones: 333 0001045, groups: [pronto-soccorso], minutes: 15}

  # Farmacia
  reparto-farmacia: {name: Farmacia, kind: desk, extension: "8306", phones: 0746 000306}
  natale: {name: Marta Natale, phones: 333 0001046, note: Direttore della Farmacia}
  di-marco: {name: Giorgio Di Marco, phones: 333 0001047, note: Sostituisce il direttore}
  mele: {name: Anna Mele, phones: 333 0001048, groups: [farmacisti], minutes: 20}
  sartori: {name: Fabio Sartori, phones: 333 0001049, groups: [farmacisti], minutes: 35}
  dotti: {name: Lucia Dotti, phones: 333 0001050, groups: [farmacisti], minutes: 10}

  # Chirurgia
  reparto-chirurgia-1: {name: Chirurgia 1, kind: desk, extension: "8307", phones: 0746 000307}
  reparto-chirurgia-2: {name: Chirurgia 2, kind: desk, extension: "8308", phones: 0746 000308}
  bosco: {name: Enrico Bosco, phones: 333 0001051, groups: [direttori], minutes: 25, note: Direttore della Chirurgia}
  giuliani: {name: Federica Giuliani, phones: 333 0001052, groups: [chirurghi], minutes: 15}
  perri: {name: Simone Perri, phones: 333 0001053, groups: [chirurghi], minutes: 30}
  berti: {name: Teresa Berti, phones: 333 0001054, groups: [chirurghi], minutes: 5}
  mauri: {name: Alberto Mauri, phones: 333 0001055, groups: [chirurghi], minutes: 20}
  de-rosa: {name: Noemi De Rosa, phones: 333 0001056, groups: [infermieri-chirurgia], minutes: 35}
  mazza: {name: Carlo Mazza, phones: 333 0001057, groups: [infermieri-chirurgia], minutes: 10}
  santoro: {name: Ilaria Santoro, phones: 333 0001058, groups: [infermieri-chirurgia], minutes: 25}

  # Medicina interna
  reparto-medicina-uomini: {name: Medicina interna uomini, kind: desk, extension: "8309", phones: 0746 000309}
  reparto-medicina-donne: {name: Medicina interna donne, kind: desk, extension: "8310", phones: 0746 000310}
  cervi: {name: Paola Cervi, phones: 333 0001059, groups: [direttori], minutes: 15, note: Direttore della Medicina interna}
  bonetti: {name: Marco Bonetti, phones: 333 0001060, groups: [internisti], minutes: 30}
  giordano: {name: Elena Giordano, phones: 333 0001061, groups: [internisti], minutes: 5}
  pellegrini: {name: Davide Pellegrini, phones: 333 0001062, groups: [internisti], minutes: 20}

  # Medicina 1
  reparto-medicina-1-sinistra: {name: Medicina 1 ala sinistra, kind: desk, extension: "8311", phones: 0746 000311}
  reparto-medicina-1-destra: {name: Medicina 1 ala destra, kind: desk, extension: "8312", phones: 0746 000312}
  arena: {name: Sara Arena, phones: 333 0001063, groups: [direttori], minutes: 35, note: Direttore della Medicina 1}
  leoni: {name: Luca Leoni, phones: 333 0001064, groups: [medicina-1], minutes: 10}
  de-luca: {name: Irene De Luca, phones: 333 0001065, groups: [medicina-1], minutes: 25}
  martini: {name: Andrea Martini, phones: 333 0001066, groups: [medicina-1], minutes: 15}

  # Ortopedia
  reparto-ortopedia: {name: Ortopedia, kind: desk, extension: "8313", phones: 0746 000313}
  sanna: {name: Chiara Sanna, phones: 333 0001067, groups: [direttori], minutes: 30, note: Direttore di Ortopedia}
  belli: {name: Stefano Belli, phones: 333 0001068, groups: [ortopedici], minutes: 5}
  bianchi: {name: Giulia Bianchi, phones: 333 0001069, groups: [ortopedici], minutes: 20}
  gentile: {name: Matteo Gentile, phones: 333 0001070, groups: [ortopedici], minutes: 35}

  # GPA
  reparto-gpa: {name: Gestione del personale di assistenza, kind: desk, extension: "8314", phones: 0746 000314}
  pastore: {name: Laura Pastore, phones: 333 0001071, note: Direttore della GPA}
  zito: {name: Paolo Zito, phones: 333 0001072, note: Sostituisce il direttore}
  gaudio: {name: Silvia Gaudio, phones: 333 0001073, note: Bed manager}
  dangelo: {name: Niccolò D'Angelo, phones: 333 0001074, note: Sostituisce il bed manager}
  marini: {name: Marta Marini, phones: 333 0001075, groups: [gpa], minutes: 5}
  sala: {name: Giorgio Sala, phones: 333 0001076, groups: [gpa], minutes: 20}
  alberti: {name: Anna Alberti, phones: 333 0001077, groups: [gpa], minutes: 35}
  bernardi: {name: Fabio Bernardi, phones: 333 0001078, groups: [bed-management], minutes: 10}
  gatti: {name: Lucia Gatti, phones: 333 0001079, groups: [bed-management], minutes: 25}
  parisi: {name: Enrico Parisi, phones: 333 0001080, groups: [bed-management], minutes: 15}

  # Cardiologia
  reparto-cardiologia: {name: Cardiologia, kind: desk, extension: "8315", phones: 0746 000315}
  zanetti: {name: Federica Zanetti, phones: 333 0001081, groups: [direttori], minutes: 30, note: Direttore della Cardiologia}
  fusco: {name: Simone Fusco, phones: 333 0001082, groups: [cardiologi], minutes: 5}
  damico: {name: Teresa D'Amico, phones: 333 0001083, groups: [cardiologi], minutes: 20}
  mariani: {name: Alberto Mariani, phones: 333 0001084, groups: [cardiologi], minutes: 35}
  russo: {name: Noemi Russo, phones: 333 0001085, groups: [emodinamica], minutes: 10}
  zani: {name: Carlo Zani, phones: 333 0001086, groups: [emodinamica], minutes: 25}
  benedetti: {name: Ilaria Benedetti, phones: 333 0001087, groups: [emodinamica], minutes: 15}

  # Nefrologia
  reparto-nefrologia: {name: Nefrologia, kind: desk, extension: "8316", phones: 0746 000316}
  gallo: {name: Paola Gallo, phones: 333 0001088, groups: [direttori], minutes: 30, note: Direttore della Nefrologia}
  palumbo: {name: Marco Palumbo, phones: 333 0001089, groups: [nefrologi], minutes: 5}
  volpi: {name: Elena Volpi, phones: 333 0001090, groups: [nefrologi], minutes: 20}
  ciani: {name: Davide Ciani, phones: 333 0001091, groups: [nefrologi], minutes: 35}
  cristiani: {name: Sara Cristiani, phones: 333 0001092, groups: [dialisi], minutes: 10}
  marchetti: {name: Luca Marchetti, phones: 333 0001093, groups: [dialisi], minutes: 25}
  ruggeri: {name: Irene Ruggeri, phones: 333 0001094, groups: [dialisi], minutes: 15}

  # Pneumologia
  reparto-pneumologia: {name: Pneumologia, kind: desk, extension: "8317", phones: 0746 000317}
  vinci: {name: Andrea Vinci, phones: 333 0001095, groups: [direttori], minutes: 30, note: Direttore della Pneumologia}
  bellini: {name: Chiara Bellini, phones: 333 0001096, groups: [pneumologi], minutes: 5}
  galli: {name: Stefano Galli, phones: 333 0001097, groups: [pneumologi], minutes: 20}
  palma: {name: Giulia Palma, phones: 333 0001098, groups: [pneumologi], minutes: 35}

  # Neurologia
  reparto-neurologia: {name: Neurologia, kind: desk, extension: "8318", phones: 0746 000318}
  vitale: {name: Matteo Vitale, phones: 333 0001099, groups: [direttori], minutes: 10, note: Direttore della Neurologia}
  borghi: {name: Laura Borghi, phones: 333 0001100, groups: [neurologi], minutes: 25}
  costa: {name: Paolo Costa, phones: 333 0001101, groups: [neurologi], minutes: 15}
  mancini: {name: Silvia Mancini, phones: 333 0001102, groups: [neurologi], minutes: 30}

  # Diabetologia
  reparto-diabetologia: {name: Diabetologia, kind: desk, extension: "8319", phones: 0746 000319}
  rosati: {name: Niccolò Rosati, phones: 333 0001103, groups: [direttori], minutes: 5, note: Responsabile della Diabetologia}
  ugolini: {name: Marta Ugolini, phones: 333 0001104, groups: [diabetologi], minutes: 20}
  basile: {name: Giorgio Basile, phones: 333 0001105, groups: [diabetologi], minutes: 35}
  franchi: {name: Anna Franchi, phones: 333 0001106, groups: [diabetologi], minutes: 10}

  # Malattie infettive
  reparto-malattie-infettive: {name: Malattie infettive, kind: desk, extension: "8320", phones: 0746 000320}
  pagano: {name: Fabio Pagano, phones: 333 0001107, groups: [direttori], minutes: 25, note: Direttore delle Malattie infettive}
  viola: {name: Lucia Viola, phones: 333 0001108, groups: [infettivologi], minutes: 15}
  aprile: {name: Enrico Aprile, phones: 333 0001109, groups: [infettivologi], minutes: 30}
  corsi: {name: Federica Corsi, phones: 333 0001110, groups: [infettivologi], minutes: 5}

  # Sterilizzazione
  reparto-sterilizzazione: {name: Sterilizzazione, kind: desk, extension: "8321", phones: 0746 000321}
  magnani: {name: Simone Magnani, phones: 333 0001111, note: Responsabile della Sterilizzazione}
  romano: {name: Teresa Romano, phones: 333 0001112, groups: [sterilizzazione], minutes: 35}
  tedesco: {name: Alberto Tedesco, phones: 333 0001113, groups: [sterilizzazione], minutes: 10}
  barbieri: {name: Noemi Barbieri, phones: 333 0001114, groups: [sterilizzazione], minutes: 25}

  # Prevenzione e protezione
  reparto-rspp: {name: Prevenzione e protezione, kind: desk, extension: "8322", phones: 0746 000322}
  fontana: {name: Carlo Fontana, phones: 333 0001115, note: RSPP}
  pace: {name: Ilaria Pace, phones: 333 0001116, note: Sostituisce il responsabile}
  villa: {name: Paola Villa, phones: 333 0001117, groups: [prevenzione], minutes: 5}
  zappa: {name: Marco Zappa, phones: 333 0001118, groups: [prevenzione], minutes: 20}
  coppola: {name: Elena Coppola, phones: 333 0001119, groups: [prevenzione], minutes: 35}

  # Ufficio tecnico
  reparto-ufficio-tecnico: {name: Ufficio tecnico, kind: desk, extension: "8323", phones: 0746 000323}
  lucchesi: {name: Davide Lucchesi, phones: 333 0001120, note: Direttore tecnico}
  rizzo: {name: Sara Rizzo, phones: 333 0001121, note: Sostituisce il direttore}
  sacco: {name: Luca Sacco, phones: 333 0001122, groups: [ufficio-tecnico], minutes: 15}
  baldi: {name: Irene Baldi, phones: 333 0001123, groups: [ufficio-tecnico], minutes: 30}
  foa: {name: Andrea Foà, phones: 333 0001124, groups: [ufficio-tecnico], minutes: 5}

  # Morgue
  reparto-morgue: {name: Morgue, kind: desk, extension: "8324", phones: 0746 000324}
  orlando: {name: Chiara Orlando, phones: 333 0001125, note: Responsabile della Morgue}
  ventura: {name: Stefano Ventura, phones: 333 0001126, groups: [morgue], minutes: 35}
  vesco: {name: Giulia Vesco, phones: 333 0001127, groups: [morgue], minutes: 10}
  conti: {name: Matteo Conti, phones: 333 0001128, groups: [morgue], minutes: 25}

  # Servizio sociale
  reparto-assistenti-sociali: {name: Assistenti sociali, kind: desk, extension: "8325", phones: 0746 000325}
  longo: {name: Laura Longo, phones: 333 0001129, note: Responsabile del Servizio sociale}
  rinaldi: {name: Paolo Rinaldi, phones: 333 0001130, groups: [assistenti-sociali], minutes: 30}
  rocca: {name: Silvia Rocca, phones: 333 0001131, groups: [assistenti-sociali], minutes: 5}
  antonelli: {name: Niccolò Antonelli, phones: 333 0001132, groups: [assistenti-sociali], minutes: 20}

  # Psichiatria
  reparto-spdc: {name: Psichiatria (SPDC), kind: desk, extension: "8326", phones: 0746 000326}
  fiore: {name: Marta Fiore, phones: 333 0001133, groups: [direttori], minutes: 35, note: Direttore della Psichiatria}
  olivieri: {name: Giorgio Olivieri, phones: 333 0001134, groups: [psichiatri], minutes: 10}
  vanni: {name: Anna Vanni, phones: 333 0001135, groups: [psichiatri], minutes: 25}
  turco: {name: Fabio Turco, phones: 333 0001136, groups: [psichiatri], minutes: 15}

  # Coordinamento infermieristico
  colombo: {name: Lucia Colombo, phones: 333 0001137, groups: [infermieri-referenti], minutes: 30, note: Referente dell'area medica}
  lombardi: {name: Enrico Lombardi, phones: 333 0001138, groups: [infermieri-referenti], minutes: 5, note: Referente dell'area chirurgica}
  riva: {name: Federica Riva, phones: 333 0001139, groups: [coordinatori], minutes: 20, note: Coordinamento Pronto Soccorso}
  papa: {name: Simone Papa, phones: 333 0001140, groups: [coordinatori], minutes: 35, note: Coordinamento Rianimazione}
  amato: {name: Teresa Amato, phones: 333 0001141, groups: [coordinatori], minutes: 10, note: Coordinamento Chirurgia}
  ferri: {name: Alberto Ferri, phones: 333 0001142, groups: [coordinatori], minutes: 25, note: Coordinamento Ortopedia}
  neri: {name: Noemi Neri, phones: 333 0001143, groups: [coordinatori], minutes: 15, note: Coordinamento Medicina}
  valli: {name: Carlo Valli, phones: 333 0001144, groups: [coordinatori], minutes: 30, note: Coordinamento Cardiologia}

  # Servizi
  savi: {name: Ilaria Savi, phones: 333 0001145, note: Responsabile di centralino e vigilanza}
  cecchi: {name: Paola Cecchi, phones: 333 0001146, note: Sostituisce savi}
  leone: {name: Marco Leone, phones: 333 0001147, note: Responsabile dei Sistemi informativi}
  re: {name: Elena Re, phones: 333 0001148, note: Sostituisce leone}
  orsini: {name: Davide Orsini, phones: 333 0001149, note: Ufficio stampa}
  albanese: {name: Sara Albanese, phones: 333 0001150, note: Sostituisce orsini}
  ferraro: {name: Luca Ferraro, phones: 333 0001151, note: Relazioni con il pubblico}
  negri: {name: Irene Negri, phones: 333 0001152, note: Sostituisce ferraro}
  guardiania: {name: Guardiania, kind: desk, extension: "8390", phones: [0746 000390, 333 0000390]}

  # Compiti dell'operatore
  verifica-ingressi:
    name: Guardiania, per la chiusura degli ingressi
    kind: desk
    extension: "8390"
    phones: 0746 000390
    manual: true
    note: Registrare il sì solo quando la vigilanza riferisce che ogni ingresso è chiuso
  forze-ordine:
    name: Forze dell'ordine
    kind: desk
    phones: 112
    manual: true
    note: Chiedere un cordone intorno all'ospedale
