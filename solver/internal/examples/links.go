package examples

// Each line names a city, and then those later in the alphabet that it is linked to.

const nsfnetLinks = `
	Ann-Arbor Ithaca Princeton Salt-Lake-City
	Atlanta Houston Pittsburgh
	Boulder Houston Lincoln Salt-Lake-City
	Houston San-Diego Washington
	Ithaca Pittsburgh Washington
	Lincoln Urbana-Champaign
	Palo-Alto Salt-Lake-City San-Diego Seattle
	Pittsburgh Princeton Urbana-Champaign
	Princeton Washington
	San-Diego Seattle
	Seattle Urbana-Champaign`

const nobelEULinks = `
	Amsterdam Brussels Glasgow Hamburg London
	Athens Belgrade Rome
	Barcelona Lyon Madrid
	Belgrade Budapest Zagreb
	Berlin Copenhagen Hamburg Munich Prague Warsaw
	Bordeaux Madrid Paris
	Brussels Frankfurt Paris
	Budapest Prague Warsaw
	Copenhagen Oslo
	Dublin Glasgow London
	Frankfurt Hamburg Munich Strasbourg
	London Paris
	Lyon Paris Zurich
	Milan Munich Rome Zurich
	Munich Vienna
	Oslo Stockholm
	Paris Strasbourg
	Prague Vienna
	Rome Zagreb
	Stockholm Warsaw
	Strasbourg Zurich
	Vienna Zagreb`

const cost266Links = `
	Amsterdam Brussels Glasgow Hamburg London
	Athens Palermo Sofia Zagreb
	Barcelona Madrid Marseille Seville
	Belgrade Budapest Sofia Zagreb
	Berlin Copenhagen Hamburg Munich Prague Warsaw
	Birmingham Glasgow London
	Bordeaux Madrid Marseille Paris
	Brussels Dusseldorf Paris
	Budapest Krakow Prague
	Copenhagen Oslo Stockholm
	Dublin Glasgow London
	Dusseldorf Frankfurt
	Frankfurt Hamburg Munich Strasbourg
	Helsinki Oslo Stockholm Warsaw
	Krakow Warsaw
	Lisbon London Madrid Seville
	London Paris
	Lyon Marseille Paris Zurich
	Marseille Rome
	Milan Munich Rome Zurich
	Munich Vienna
	Palermo Rome
	Paris Strasbourg
	Prague Vienna
	Rome Zagreb
	Strasbourg Zurich
	Vienna Zagreb`

const germany50Links = `
	Aachen Cologne Trier Wesel
	Augsburg Munich Ulm Wuerzburg
	Bayreuth Chemnitz Leipzig Nuremberg
	Berlin Dresden Greifswald Leipzig Magdeburg Schwerin
	Bielefeld Braunschweig Hannover Muenster Siegen
	Braunschweig Hamburg Hannover Kassel Magdeburg
	Bremen Bremerhaven Hannover Oldenburg
	Bremerhaven Flensburg
	Chemnitz Dresden Erfurt
	Cologne Dusseldorf Koblenz
	Darmstadt Frankfurt Kaiserslautern Mannheim
	Dortmund Essen Kassel Muenster Siegen
	Dresden Erfurt Leipzig
	Dusseldorf Essen
	Erfurt Kassel Leipzig Wuerzburg
	Essen Wesel
	Flensburg Kiel
	Frankfurt Fulda Giessen Koblenz
	Freiburg Karlsruhe Konstanz
	Fulda Giessen Kassel Wuerzburg
	Giessen Kassel Siegen
	Greifswald Schwerin
	Hamburg Hannover Kiel Schwerin
	Hannover Osnabrueck
	Kaiserslautern Karlsruhe Koblenz Saarbruecken
	Karlsruhe Mannheim Saarbruecken Stuttgart
	Kempten Konstanz Munich
	Kiel Schwerin
	Koblenz Siegen Trier
	Konstanz Stuttgart
	Leipzig Magdeburg
	Magdeburg Schwerin
	Muenster Osnabrueck
	Munich Nuremberg Passau Regensburg
	Norden Oldenburg Wesel
	Nuremberg Regensburg Wuerzburg
	Oldenburg Osnabrueck Wesel
	Passau Regensburg
	Saarbruecken Trier
	Stuttgart Ulm Wuerzburg`
