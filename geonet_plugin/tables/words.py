"""The words that surveyors write in headers and cells, in English, Ukrainian and Russian."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

_LOOKALIKES = str.maketrans("АВЕІКМНОРСТХУаеіорсху", "ABEIKMHOPCTXYaeiopcxy")
_SPELLINGS = str.maketrans({"ё": "е", "ґ": "г", "і": "i", "ї": "i", "δ": "d", "∆": "d", "σ": "sd"})


def latin(text: str) -> str:
    """With Latin letters in place of the Cyrillic ones that look the same."""
    return text.translate(_LOOKALIKES)


@lru_cache(maxsize=8192)
def plain(text: str) -> str:
    """Letters and digits only, in lower case. A lone Cyrillic Н, Х or У is the Latin letter that it resembles."""
    letters = re.sub(r"[^\w№#∆]|[_ʼ]", "", unicodedata.normalize("NFC", text))
    return (latin(letters.upper()) if len(letters) == 1 else letters).casefold().translate(_SPELLINGS)


def plain_set(words: str) -> frozenset[str]:
    return frozenset(map(plain, words.split()))


def _meanings(**spellings: str) -> dict[str, str]:
    return {word: meaning for meaning, words in spellings.items() for word in plain_set(words)}


# Further names of fields. An underscore stands for any separator.
SYNONYMS = {
    "id": "point_no point_number pt_no назва назва_точки назва_пункту ім'я пункт точка №_точки №_пункту номер_точки "
    "номер_пункту название название_точки название_пункта имя имя_точки имя_пункта №_пункта номер_пункта №_точок "
    "№_точек станція станция репер",
    "e": "x_east y_east x_easting y_easting схід восток y_схід y_восток східна_координата восточная_координата",
    "n": "x_north y_north x_northing y_northing північ север x_північ x_север північна_координата северная_координата",
    "h": "висота высота відмітка позначка отметка",
    "control": "вихідний опорний твердий контроль вихідний_пункт исходный опорный твердый исходный_пункт",
    "station": "from_station station_name станція точка_стояння пункт_стояння стоянка від з початок початкова_точка "
    "№_станції станция точка_стояния пункт_стояния от начало начальная_точка №_станции",
    "backsight": "задня задня_точка задній_пункт задняя задняя_точка задний_пункт",
    "target": "to_station target_name ціль візування точка_візування пункт_візування точка_наведення до на кінець "
    "кінцева_точка цель визирование точка_визирования пункт_визирования конец конечная_точка",
    "foresight": "передня передня_точка передній_пункт передняя передняя_точка передний_пункт",
    "setup": "прийом установка прием",
    "direction": "horizontal_direction horizontal_circle circle_reading hz_reading напрям напрямок відлік гк "
    "горизонтальний_напрямок горизонтальний_круг відлік_гк направление отсчет горизонтальное_направление "
    "горизонтальный_круг отсчет_гк",
    "angle": "horizontal_angle hor_angle measured_angle angle_measured observed_angle β кут горизонтальний_кут "
    "виміряний_кут кут_виміряний угол горизонтальный_угол измеренный_угол угол_измеренный",
    "azimuth": "grid_bearing α азимут дирекційний_кут дирекційні_кути дир_кут дирекционный_угол дирекционные_углы "
    "дир_угол",
    "distance": "horiz_dist hor_dist horizontal_dist відстань віддаль горизонтальна_відстань довжина_лінії "
    "довжина_сторони горизонтальне_прокладання горизонтальне_прокладення горизонтальне_проложення прокладання "
    "гор_прокладання расстояние горизонтальное_расстояние длина_линии длина_стороны горизонтальное_проложение "
    "проложение гор_проложение",
    "dh": "перевищення превышение",
    "n_setups": "штативи штативів кількість_штативів кількість_станцій штативы штативов число_штативов "
    "количество_штативов число_станций количество_станций",
    "zenith": "zenith_distance зеніт зенітний_кут зенітна_відстань зенит зенитный_угол зенитное_расстояние",
    "slope_dist": "похила_відстань похила_віддаль нахилена_відстань наклонное_расстояние",
    "hi": "inst_ht inst_height instr_ht instr_height instrument_ht висота_інструмента висота_інструменту "
    "висота_приладу высота_инструмента высота_прибора",
    "ht": "tgt_ht tgt_height target_ht rod_ht rod_height pole_ht pole_height prism_ht prism_height reflector_ht "
    "reflector_height висота_цілі висота_відбивача висота_візування висота_віхи высота_цели "
    "высота_отражателя высота_визирования высота_вехи",
    "sd_dir": "скп_напрямку скп_напряму ско_направления скп_направления",
    "sd_angle": "скп_кута ско_угла скп_угла",
    "sd_az": "скп_азимута ско_азимута",
    "sd_dist": "скп_відстані скп_віддалі ско_расстояния скп_расстояния",
    "sd_dh": "скп_перевищення ско_превышения скп_превышения",
    "exclude": "виключити вилучити исключить",
    "stations": "станції станции",
    "angles": "кути углы",
    "distances": "відстані віддалі расстояния",
    "side": "сторона бік",
}
LENGTH = plain_set("length len section_length довжина довжина_ходу довжина_секції длина длина_хода длина_секции")
ANY_DISTANCE = plain_set("distance dist відстань віддаль расстояние")
RHUMB = plain_set("rhumb quadrant_bearing румб румби румбы")
QUADRANT = plain_set("quadrant quad чверть четверть назва_румба название_румба")
VERTICAL = plain_set("v va vz vertical vert_angle vertical_angle vertical_circle вк вертикальний_кут вертикальный_угол")
FALL = plain_set("fall falls")
CORRECTIONS = plain_set(
    "prism_constant prism_const prism_offset pc reflector_constant additive_constant ppm scale_factor стала_призми "
    "стала_відбивача постоянная_призмы постоянная_отражателя"
)
FACE = plain_set("face круг коло положення_круга положение_круга")
X = plain_set("x coordinate_x координата_x координати_x координаты_x")
Y = plain_set("y coordinate_y координата_y координати_y координаты_y")
# These serve only where no other column does.
LAST_RESORT = {
    "id": plain_set("no № # номер"),
    "target": plain_set("point pt точка пункт №_точки"),
    "direction": plain_set("ha"),
    "azimuth": RHUMB,
    "zenith": VERTICAL,
}
TOTALS = plain_set("total totals sum grand_total разом всього усього сума итого всего сумма")
DITTO = frozenset(('"', "''", "〃", "»", "-//-", "–//–", "—//—", '-"-', "—»—", "-«-"))
DASHES = frozenset(("-", "–", "—"))

SIDES = _meanings(
    left="left l лівий ліві ліва ліво зліва ліворуч лів левый левые левая лево слева лев л",
    right="right r правий праві права право справа праворуч прав правый правые правая п",
)
_ANSWERS = _meanings(yes="так да істина истина", no="ні нет хибність ложь")
ROLES = _meanings(
    yes="fixed known control held вихідний вихідна опорний опорна твердий исходный исходная опорный опорная твердый",
    no="new free unknown новий нова визначуваний шуканий новый новая определяемый определяемая",
)
_KINDS = _meanings(
    direction="напрям напрямок направление",
    angle="кут угол",
    azimuth="азимут",
    distance="відстань віддаль расстояние",
    dh="перевищення превышение",
)
_COMPONENTS = {**_ANSWERS, **ROLES, **_meanings(en="план плановий плановый", h="висота висотний высота высотный")}
CELL_WORDS = {
    "side": SIDES,
    "control": _COMPONENTS,
    "datum": _COMPONENTS,
    "hold": {**_ANSWERS, **_KINDS},
    "exclude": {**_ANSWERS, **_KINDS},
}
