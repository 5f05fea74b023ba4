import type { Glossaries } from '../../sentences.js';
import { files } from '../files.js';

const OPEN = `Formats lisibles\u00a0: ${files.readable}.`;

/** The reasons that params give in English, or by a key. */
export const causes: Glossaries = {
  // Each is the end of a sentence. What the browser, a library or the page says is quoted as it came.
  cause: {
    'the server answered {status}': 'le serveur a répondu {status}',
    'Failed to fetch': 'le serveur est injoignable',
    'its storage does not answer': 'son stockage ne répond pas',
    'its list of files is missing': 'la liste des fichiers manque',
    'its list of files is broken': 'la liste des fichiers est incorrecte',
    'unknown compression type {method}': 'type de compression {method} inconnu',
    '{path} is larger than it says': '{path} est plus grand qu’annoncé',
    'a file in it is incomplete': 'l’un de ses fichiers est incomplet',
    'its files overlap': 'ses fichiers se chevauchent',
    'its end is missing': 'la fin manque',
    'after it comes an & that is not written &amp;, or something that is never closed':
      'il est suivi d’un & qui n’est pas écrit &amp;, ou de quelque chose qui n’est jamais fermé',
    'an entity that XML does not know': 'une entité que XML ne connaît pas',
    'no whitespace between attributes': 'il manque un espace entre des attributs',
    'unquoted attribute value': 'la valeur d’un attribut n’est pas entre guillemets',
    'attribute without value': 'un attribut n’a pas de valeur',
    'duplicate attribute: {name}': 'l’attribut {name} figure deux fois',
    'disallowed character{where}': 'un caractère interdit',
    'text data outside of root node': 'du texte hors de l’élément racine',
    '{what} JSON at position {position}': 'un caractère inattendu à la position {position}',
    'Unexpected token {token}, {near} is not valid JSON': '{token} inattendu près de {near}',
    'unexpected close tag': 'une balise fermante inattendue',
    'The file is cut short: its XML stops at line {line}': 'le XML s’arrête à la ligne {line}',
    'The XML is broken at line {line}: {cause}': 'le XML est incorrect à la ligne {line} : {cause:cause}',
    'It uses an XML entity of its own at line {line}, and those are never expanded':
      'une entité XML propre, à la ligne {line}, n’est pas développée',
    'It is nested deeper than the limit of {limit} levels':
      'le contenu est imbriqué sur plus de {limit} niveaux',
    'its header has no origin, spacing or size': 'son en-tête n’a pas d’origine, de pas ou de taille',
    'it has {found} of {all} bytes': 'il a {found} octets sur {all}',
    '{part} has {found} of {all} bytes': '{part} a {found} octets sur {all}',
    'column {column} does not start where it should': 'la colonne {column} ne commence pas où elle devrait',
    'it has {count} heights for {columns} by {rows} cells':
      'il a {count} altitudes pour {columns} × {rows} cellules',
    'a face has {count} corners': 'une face a {count} sommets',
    'point {point} has no id of its own': 'le point {point} n’a pas d’identifiant propre',
    'a face uses the missing point {point}': 'une face utilise le point manquant {point}',
    'a triangle uses a node that has no height': 'un triangle utilise un nœud sans altitude',
    '{name} has another size': '{name} a une autre taille',
    'LERC with the additional compression {method} is not known.':
      'LERC avec la compression supplémentaire {method} est inconnu',
    'its record is damaged, or is a 3D surface': 'son enregistrement est endommagé, ou est une surface 3D',
    'they are not JSON': 'ce n’est pas du JSON',
    'it names no field': 'il ne nomme aucun champ',
    'it is not JSON text': 'ce n’est pas du texte JSON',
    'it is not an object': 'ce n’est pas un objet',
    'it is not a graphic, a layer or the settings': 'ce n’est ni un objet, ni une couche, ni les réglages',
    'its layer cannot hold graphics': 'sa couche ne peut pas contenir d’objets',
    'its id differs from its key': 'son identifiant diffère de sa clé',
    '{field} is wrong: {fault}': '« {field} » est incorrect : {fault:cause}',
    'its type is missing, or is not text': 'son type manque, ou n’est pas du texte',
    '“{type}” is not a type of geometry': '« {type} » n’est pas un type de géométrie',
    '{position} is not a longitude and a latitude': '{position} n’est pas une longitude et une latitude',
    'latitude {latitude} is not between -90 and 90': 'la latitude {latitude} n’est pas entre -90 et 90',
    'longitude {longitude} is not between -180 and 180':
      'la longitude {longitude} n’est pas entre -180 et 180',
    'a list of coordinates is missing': 'une liste de coordonnées manque',
    'a line needs two positions': 'une ligne demande deux positions',
    'an area needs three corners': 'une surface demande trois sommets',
    'a ring must end where it starts': 'un anneau doit finir là où il commence',
    'a curve must be an “arc” or a “bezier”': 'une courbe doit être « arc » ou « bezier »',
    'an arc goes via one place, and a bezier via two':
      'un arc passe par un lieu, et une courbe de Bézier par deux',
    'a curve needs its path and edge': 'une courbe demande son tracé et son segment',
    'path {path} has no edge {edge} to curve': 'le tracé {path} n’a pas de segment {edge} à courber',
    'must be an object': 'il faut un objet',
    '{field} must be {value}': '« {field} » doit être {value:value}',
    '{text}': 'message d’origine : « {text} »',
  },
  // What a field of a record must be.
  value: {
    'a number': 'un nombre',
    'a number from {least} to {most}': 'un nombre de {least} à {most}',
    text: 'du texte',
    'text that is not empty': 'un texte non vide',
    'true or false': 'true ou false',
    'an object': 'un objet',
    'an object of texts': 'un objet de textes',
    'an order key such as “a0”': 'une clé d’ordre telle que « a0 »',
    '2525 or APP-6': '2525 ou APP-6',
    'a list of texts': 'une liste de textes',
    'a number or text': 'un nombre ou du texte',
  },
  basemap: {
    '{fault} It offers: none.': '{fault:basemap} Rien n’est proposé.',
    '{fault} It offers: {names}.': '{fault:basemap} Sont proposés : {names}.',
    'Check the connection and reload the page.': 'Vérifiez la connexion et rechargez la page.',
    'Tiles are missing from {url}': 'Des tuiles manquent sur {url}',
    'The server at {host} does not answer, or does not let this page read it (CORS).':
      'Le serveur {host} ne répond pas, ou ne permet pas à cette page de le lire (CORS).',
    'The server says: {text}': 'Le serveur indique : {text}',
    'The server answered with the status {status}.': 'Le serveur a répondu par le statut {status}.',
    'The server’s answer is not what was asked for.': 'La réponse du serveur n’est pas ce qui était demandé.',
    'The server’s answer does not describe a WMTS.': 'La réponse du serveur ne décrit pas un WMTS.',
    'The server does not answer range requests, which PMTiles needs.':
      'Le serveur ne répond pas aux requêtes par plage, dont PMTiles a besoin.',
    'The file is not a PMTiles archive.': 'Le fichier n’est pas une archive PMTiles.',
    'The archive holds vector tiles, which need a style. Use a raster archive, or give the map a styled OpenLayers layer.':
      'L’archive contient des tuiles vectorielles, qui demandent un style. Utilisez une archive raster, ou donnez à la carte une couche OpenLayers stylée.',
    'A WMS URL needs “layers=” and the names of the layers to show.':
      'Une URL WMS demande « layers= » et le nom des couches à afficher.',
    'The service has no {what} “{name}”.': 'Le service ne propose pas « {name} » pour « {what} ».',
    'Add “{what}=” and a name to the URL.': 'Ajoutez « {what}= » et un nom à l’URL.',
    'The format “{format}” is not a picture, and vector tiles need a style.':
      'Le format « {format} » n’est pas une image, et les tuiles vectorielles demandent un style.',
    'The layer has no pictures, and vector tiles need a style.':
      'La couche n’a pas d’images, et les tuiles vectorielles demandent un style.',
    'The layer has no dimension “{name}”.': 'La couche n’a pas de dimension « {name} ».',
    'The service gives no address for tiles in {format}.':
      'Le service ne donne pas d’adresse pour les tuiles en {format}.',
    'The service’s addresses for tiles have no place for “{names}”.':
      'Les adresses des tuiles du service n’ont pas de place pour « {names} ».',
    '{text}': 'Message d’origine : « {text} »',
  },
  // What a file is, if it cannot be opened.
  format: {
    'an old or password-protected Office file':
      'C’est un fichier Office ancien ou protégé par un mot de passe. Enregistrez-le en xlsx ou CSV, sans mot de passe.',
    'an OpenDocument file': 'C’est un fichier OpenDocument. Enregistrez-le en xlsx ou CSV.',
    'one part of a shapefile':
      'Ce n’est qu’une partie d’un shapefile. Zippez le .shp avec son .dbf et son .prj.',
    'a picture': `C’est une image. ${OPEN}`,
    'a PDF': `C’est un PDF. ${OPEN}`,
    'a web page': `C’est une page web. ${OPEN}`,
    'a zip with no overlay, sheet or shapefile in it': `Ce zip ne contient ni calque, ni tableau, ni shapefile. ${OPEN}`,
    'XML of another kind (<{root}>)': `C’est du XML d’un autre type (<{root}>). ${OPEN}`,
    'in no format that we know': `Le format est inconnu. ${OPEN}`,
    SOAP: 'L’enveloppe SOAP ne contient pas de NVG.',
    text: 'Ce n’est ni un calque, ni un tableau avec des lignes.',
  },
  shapefile: {
    shp: 'Le .shp n’est pas un shapefile.',
    'dbf-length': 'Le .dbf est tronqué.',
    'dbf-fields': 'Les champs du .dbf ne correspondent pas à ses enregistrements.',
  },
  kml: {
    NetworkLink: 'Un lien n’est suivi que vers un fichier KML du même zip.',
    GroundOverlay: 'Une image posée au sol n’est pas un objet du calque.',
    ScreenOverlay: 'Une image fixée à l’écran n’est pas un objet du calque.',
    PhotoOverlay: 'Une photographie n’est pas un objet du calque.',
    Tour: 'Une visite n’est pas un objet du calque.',
  },
  unmatched: {
    'duplicate-key': 'La clé n’est pas unique, aucun appariement n’est donc possible.',
    'no-key': 'La clé manque, et aucun objet n’est identique.',
    elsewhere: 'Un objet identique est déjà sur le calque.',
  },
  // About the sizes of a control measure, one to a line.
  doubt: {
    '{first}\n{rest}': '{first:doubt} {rest:doubt}',
    'The separator in its {field} is unclear. It is read as {values} degrees.':
      'Le séparateur de {field} est ambigu. La valeur lue est {values:and} degrés.',
    'The separator in its {field} is unclear. It is read as {values} m.':
      'Le séparateur de {field} est ambigu. La valeur lue est {values:and} m.',
    'Its {field} has no unit, and is taken as {unit}.':
      '{field} n’a pas d’unité. Unité retenue : {unit:unit}.',
    'It can have only one sector, so the others are not drawn.':
      'Un seul secteur est possible, les autres ne sont donc pas tracés.',
    'Limits that have no range of their own are not drawn.':
      'Les limites sans portée propre ne sont pas tracées.',
    'Ranges that have no limits of their own take those before them.':
      'Les portées sans limites propres prennent les précédentes.',
    'Its width cannot be read, so it has the usual one.':
      'La largeur est illisible, la largeur habituelle est donc retenue.',
    'Of its distances, these are not drawn: {distances} m.':
      'Ces distances ne sont pas tracées : {distances} m.',
  },
};
