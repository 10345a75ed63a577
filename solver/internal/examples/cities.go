package examples

// cities holds the centre of each city, in degrees east and north.
var cities = []struct {
	id       string
	lon, lat float64
}{
	{"Aachen", 6.08, 50.78}, {"Amsterdam", 4.90, 52.37}, {"Ann-Arbor", -83.74, 42.28},
	{"Athens", 23.73, 37.98}, {"Atlanta", -84.39, 33.75}, {"Augsburg", 10.90, 48.37},
	{"Barcelona", 2.17, 41.39}, {"Bayreuth", 11.58, 49.95}, {"Belgrade", 20.46, 44.82},
	{"Berlin", 13.40, 52.52}, {"Bielefeld", 8.53, 52.02}, {"Birmingham", -1.90, 52.48},
	{"Bordeaux", -0.58, 44.84}, {"Boulder", -105.27, 40.01}, {"Braunschweig", 10.52, 52.27},
	{"Bremen", 8.80, 53.08}, {"Bremerhaven", 8.58, 53.55}, {"Brussels", 4.35, 50.85},
	{"Budapest", 19.04, 47.50}, {"Chemnitz", 12.92, 50.83}, {"Cologne", 6.96, 50.94},
	{"Copenhagen", 12.57, 55.68}, {"Darmstadt", 8.65, 49.87}, {"Dortmund", 7.47, 51.51},
	{"Dresden", 13.74, 51.05}, {"Dublin", -6.26, 53.35}, {"Dusseldorf", 6.78, 51.23},
	{"Erfurt", 11.03, 50.98}, {"Essen", 7.01, 51.46}, {"Flensburg", 9.44, 54.78},
	{"Frankfurt", 8.68, 50.11}, {"Freiburg", 7.85, 47.99}, {"Fulda", 9.68, 50.55},
	{"Giessen", 8.68, 50.58}, {"Glasgow", -4.25, 55.86}, {"Greifswald", 13.39, 54.10},
	{"Hamburg", 9.99, 53.55}, {"Hannover", 9.73, 52.37}, {"Helsinki", 24.94, 60.17},
	{"Houston", -95.37, 29.76}, {"Ithaca", -76.50, 42.44}, {"Kaiserslautern", 7.77, 49.44},
	{"Karlsruhe", 8.40, 49.01}, {"Kassel", 9.50, 51.32}, {"Kempten", 10.32, 47.73},
	{"Kiel", 10.14, 54.32}, {"Koblenz", 7.60, 50.36}, {"Konstanz", 9.18, 47.66},
	{"Krakow", 19.94, 50.06}, {"Leipzig", 12.37, 51.34}, {"Lincoln", -96.70, 40.81},
	{"Lisbon", -9.14, 38.72}, {"London", -0.13, 51.51}, {"Lyon", 4.84, 45.76},
	{"Madrid", -3.70, 40.42}, {"Magdeburg", 11.63, 52.13}, {"Mannheim", 8.47, 49.49},
	{"Marseille", 5.37, 43.30}, {"Milan", 9.19, 45.46}, {"Muenster", 7.63, 51.96},
	{"Munich", 11.58, 48.14}, {"Norden", 7.21, 53.60}, {"Nuremberg", 11.08, 49.45},
	{"Oldenburg", 8.21, 53.14}, {"Oslo", 10.75, 59.91}, {"Osnabrueck", 8.05, 52.28},
	{"Palermo", 13.36, 38.12}, {"Palo-Alto", -122.14, 37.44}, {"Paris", 2.35, 48.86},
	{"Passau", 13.46, 48.57}, {"Pittsburgh", -80.00, 40.44}, {"Prague", 14.42, 50.09},
	{"Princeton", -74.66, 40.35}, {"Regensburg", 12.10, 49.02}, {"Rome", 12.50, 41.90},
	{"Saarbruecken", 7.00, 49.23}, {"Salt-Lake-City", -111.89, 40.76}, {"San-Diego", -117.16, 32.72},
	{"Schwerin", 11.42, 53.63}, {"Seattle", -122.33, 47.61}, {"Seville", -5.99, 37.39},
	{"Siegen", 8.02, 50.87}, {"Sofia", 23.32, 42.70}, {"Stockholm", 18.07, 59.33},
	{"Strasbourg", 7.75, 48.58}, {"Stuttgart", 9.18, 48.78}, {"Trier", 6.64, 49.76},
	{"Ulm", 9.99, 48.40}, {"Urbana-Champaign", -88.23, 40.11}, {"Vienna", 16.37, 48.21},
	{"Warsaw", 21.01, 52.23}, {"Washington", -77.04, 38.91}, {"Wesel", 6.62, 51.66},
	{"Wuerzburg", 9.93, 49.79}, {"Zagreb", 15.98, 45.81}, {"Zurich", 8.54, 47.37},
}

// labels holds the names that differ from the ids, which are one word in ASCII for the command line's sake.
var labels = map[string]string{
	"Ann-Arbor": "Ann Arbor", "Dusseldorf": "Düsseldorf", "Giessen": "Gießen", "Krakow": "Kraków",
	"Muenster": "Münster", "Osnabrueck": "Osnabrück", "Palo-Alto": "Palo Alto", "Saarbruecken": "Saarbrücken",
	"Salt-Lake-City": "Salt Lake City", "San-Diego": "San Diego", "Wuerzburg": "Würzburg",
}
