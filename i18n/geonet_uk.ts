<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk" sourcelanguage="en">
  <context>
    <name>GeoNet</name>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Adjust network</source>
      <translation>Вирівняти мережу</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>survey,least squares,adjustment,control,traverse,levelling,error ellipse,residual</source>
      <translation>survey,least squares,adjustment,control,traverse,levelling,error ellipse,residual,геодезія,найменші квадрати,вирівнювання,зрівнювання,мережа,хід,нівелювання,еліпс похибок,поправка</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Adjusts angles, distances, levelling, zenith angles and GNSS vectors by least squares, and returns coordinates, error ellipses, residuals and a report.
&lt;b&gt;Points&lt;/b&gt; has the fields id, h and control (en, h, enh or no). Without the field control, every point is held. New points need not be listed.
&lt;b&gt;Observations&lt;/b&gt; has a row per sight: station, target, and any of direction, angle with backsight, azimuth, distance, dh, zenith and slope_dist. Or draw a traverse as one line, and list its values in the fields angles and distances.
Turn on &lt;b&gt;Reductions&lt;/b&gt; for distances measured on the ground. A suspect observation is only flagged, unless you ask for more under &lt;b&gt;Blunders&lt;/b&gt;; to exclude one yourself, write its type in the field exclude.</source>
      <translation>Вирівнює кути, відстані, нівелювання, зенітні відстані та вектори GNSS методом найменших квадратів і видає координати, еліпси похибок, поправки та звіт.
Шар &lt;b&gt;Пункти&lt;/b&gt; має поля id, h і control (en, h, enh або no). Без поля control усі його пункти тверді. Визначувані пункти вносити не обов'язково.
Шар &lt;b&gt;Виміри&lt;/b&gt; має по рядку на візування: station, target і будь-які з полів direction, angle разом із backsight, azimuth, distance, dh, zenith та slope_dist. Або накресліть хід однією лінією й перелічіть його виміри в полях angles і distances.
Для відстаней, виміряних на місцевості, увімкніть &lt;b&gt;Редукції&lt;/b&gt;. Підозрілий вимір лише позначається, якщо в параметрі &lt;b&gt;Грубі похибки&lt;/b&gt; не вибрано іншого; щоб вилучити вимір самостійно, запишіть його вид у полі exclude.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Blunders</source>
      <translation>Грубі похибки</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Flag them</source>
      <translation>Позначати</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Reject them one by one</source>
      <translation>Вилучати по одній</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Reweight robustly</source>
      <translation>Робастно змінювати ваги</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>In plan only, slope distances are reduced to the horizontal and heights are not adjusted.</source>
      <translation>У разі вирівнювання лише в плані похилі відстані зводяться до горизонту, а висоти не вирівнюються.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Adjust</source>
      <translation>Що вирівнювати</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>All that was measured</source>
      <translation>Усе виміряне</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>In plan only</source>
      <translation>Лише в плані</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>None</source>
      <translation>Немає</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Scale</source>
      <translation>Масштаб</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Additive constant</source>
      <translation>Стала поправка</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Scale and additive constant</source>
      <translation>Масштаб і стала поправка</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Unknowns of the EDM</source>
      <translation>Невідомі віддалеміра</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Pairs of points</source>
      <translation>Пари пунктів</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Lines, or a table with station and target, whose relative precision you want. Empty: the observed lines.</source>
      <translation>Лінії або таблиця з полями station і target, для яких потрібна точність взаємного положення. Якщо не задано — виміряні лінії.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Confidence of tests and ellipses</source>
      <translation>Довірча ймовірність тестів і еліпсів</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Parametric</source>
      <translation>Параметричний</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Correlates (condition equations)</source>
      <translation>Корелатний (умовні рівняння)</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Necessary observations</source>
      <translation>Необхідні виміри</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>All three give the same result. The parametric method is the fastest.</source>
      <translation>Усі три дають однаковий результат. Параметричний спосіб найшвидший.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Method</source>
      <translation>Спосіб</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>A priori, unless the chi-square test fails high</source>
      <translation>Апріорна, якщо сигма0 не перевищує межі глобального тесту</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>A priori</source>
      <translation>Апріорна</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>A posteriori</source>
      <translation>Апостеріорна</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Scale of the accuracies</source>
      <translation>Оцінка точності</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Adjusted points</source>
      <translation>Вирівняні пункти</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Error ellipses</source>
      <translation>Еліпси похибок</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Adjusted observations</source>
      <translation>Вирівняні виміри</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Relative ellipses</source>
      <translation>Еліпси взаємного положення</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Points and observations not used</source>
      <translation>Невраховані пункти й виміри</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Statistics</source>
      <translation>Статистика</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Correlates or necessary observations</source>
      <translation>Корелати або необхідні виміри</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Rejected blunders</source>
      <translation>Вилучені грубі похибки</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Test of the control</source>
      <translation>Перевірка вихідних пунктів</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Variance components</source>
      <translation>Компоненти дисперсії</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Relative precision of pairs</source>
      <translation>Точність взаємного положення пар</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Degrees of freedom</source>
      <translation>Ступені вільності</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Standard error of unit weight (σ₀)</source>
      <translation>Сигма0 (апостеріорна ÷ апріорна)</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Chi-square test passed</source>
      <translation>Глобальний тест пройдено</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Suspect observations</source>
      <translation>Підозрілі виміри</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Observations rejected as blunders</source>
      <translation>Виміри, вилучені як грубі похибки</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Control points that seem to have moved</source>
      <translation>Вихідні пункти, що, ймовірно, змістилися</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Points not determined</source>
      <translation>Невраховані пункти</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Pairs</source>
      <translation>Пари</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Ellipses {caption}</source>
      <translation>Еліпси {caption}</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Relative ellipses {caption}</source>
      <translation>Еліпси взаємного положення {caption}</translation>
    </message>
    <message>
      <location filename="../algorithms/bendiness.py" />
      <source>Bendiness of traverses</source>
      <translation>Зігнутість ходів</translation>
    </message>
    <message>
      <location filename="../algorithms/bendiness.py" />
      <source>survey,traverse,stretched,bent,straight,corridor,design,Trevogo,Chebotarev,polygonometry</source>
      <translation>survey,traverse,stretched,bent,straight,corridor,design,Trevogo,Chebotarev,polygonometry,геодезія,хід,витягнутий,зігнутий,прямолінійний,коридор,проєкт,Тревого,Чеботарьов,полігонометрія</translation>
    </message>
    <message>
      <location filename="../algorithms/bendiness.py" />
      <source>Tests whether each traverse is straight enough to count as stretched, so that distances alone cause its error along and angles alone its error across. A drawn line is enough, with a vertex at each station.
Trevogo's criterion gives the verdict: every vertex must lie in a corridor round the axis, and no side may turn too far from it. Chebotarev's and Antonyuzhenko's criteria stand beside it.
A closed loop, or a line that cannot be used, gets its reason in the field &lt;b&gt;note&lt;/b&gt;.</source>
      <translation>Перевіряє, чи достатньо прямолінійний кожен хід, щоб вважати його витягнутим, тобто щоб поздовжню похибку спричиняли лише відстані, а поперечну — лише кути. Досить накресленої лінії з вершиною на кожній станції.
Висновок дає критерій Тревого: усі вершини мають лежати в коридорі вздовж осі, і жодна сторона не повинна надто відхилятися від її напрямку. Поряд наведено критерії Чеботарьова й Антонюженка.
Для замкненого ходу чи непридатної лінії причину записано в поле &lt;b&gt;note&lt;/b&gt;.</translation>
    </message>
    <message>
      <location filename="../algorithms/bendiness.py" />
      <source>Bendiness</source>
      <translation>Зігнутість</translation>
    </message>
    <message>
      <location filename="../algorithms/bendiness.py" />
      <source>Allowed corridors</source>
      <translation>Допустимі коридори</translation>
    </message>
    <message>
      <location filename="../algorithms/bendiness.py" />
      <source>Axes</source>
      <translation>Осі</translation>
    </message>
    <message>
      <location filename="../algorithms/bendiness.py" />
      <source>Sides</source>
      <translation>Сторони</translation>
    </message>
    <message>
      <location filename="../algorithms/bendiness.py" />
      <source>Vertices</source>
      <translation>Вершини</translation>
    </message>
    <message>
      <location filename="../algorithms/bendiness.py" />
      <source>Traverses tested</source>
      <translation>Перевірено ходів</translation>
    </message>
    <message>
      <location filename="../algorithms/bendiness.py" />
      <source>Bent traverses</source>
      <translation>Зігнутих ходів</translation>
    </message>
    <message>
      <location filename="../algorithms/bendiness.py" />
      <source>Lines not tested</source>
      <translation>Неперевірених ліній</translation>
    </message>
    <message>
      <location filename="../algorithms/bendiness.py" />
      <source>Not tested</source>
      <translation>Не перевірено</translation>
    </message>
    <message>
      <location filename="../algorithms/bendiness.py" />
      <source>Stretched</source>
      <translation>Витягнутий</translation>
    </message>
    <message>
      <location filename="../algorithms/bendiness.py" />
      <source>Bent</source>
      <translation>Зігнутий</translation>
    </message>
    <message>
      <location filename="../algorithms/bendiness.py" />
      <source>Allowed corridor</source>
      <translation>Допустимий коридор</translation>
    </message>
    <message>
      <location filename="../algorithms/bendiness.py" />
      <source>Axis</source>
      <translation>Вісь</translation>
    </message>
    <message>
      <location filename="../algorithms/bendiness.py" />
      <source>Side too skew</source>
      <translation>Сторона надто відхилена</translation>
    </message>
    <message>
      <location filename="../algorithms/bendiness.py" />
      <source>Inside the corridor</source>
      <translation>У коридорі</translation>
    </message>
    <message>
      <location filename="../algorithms/bendiness.py" />
      <source>Outside the corridor</source>
      <translation>Поза коридором</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Traverse and levelling closure</source>
      <translation>Нев'язки ходів і нівелювання</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>survey,traverse,misclosure,Bowditch,compass rule,sheet,tolerance,levelling,loop,blunder</source>
      <translation>survey,traverse,misclosure,Bowditch,compass rule,sheet,tolerance,levelling,loop,blunder,геодезія,хід,нев'язка,Боудіч,розподіл нев'язки,відомість,допуск,нівелювання,полігон,груба похибка</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Closes each traverse and each levelling line or loop, and judges it by a tolerance class. The report holds the classic computation sheets with compass-rule coordinates, and names the angle or side most likely at fault.
It reads the same layers as &lt;b&gt;Adjust network&lt;/b&gt; and finds the traverses itself, unless you give your own lines. A traverse that ends at a junction is closed as part of a whole route to control, or of a loop.
Many figures of the listed classes are not confirmed from the standards. The report shows and marks them, and is no statement of compliance. Your own values and class files are under the advanced parameters.</source>
      <translation>Обчислює нев'язки кожного планового ходу, нівелірного ходу чи полігона й порівнює їх із допусками класу. Звіт містить класичні відомості обчислення координат із розподілом нев'язок пропорційно довжинам сторін і називає кут або сторону, де найімовірніша помилка.
Читає ті самі шари, що й &lt;b&gt;Вирівняти мережу&lt;/b&gt;, і сам знаходить ходи, якщо ви не задали власних ліній. Нев'язки ходу, що закінчується на вузловому пункті, обчислюються в складі цілого маршруту до вихідних пунктів або полігона.
Багато значень у наведених класах не звірено з нормативними документами. Звіт показує й позначає їх і не засвідчує відповідності нормам. Власні значення та файли класів задають у додаткових параметрах.</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Traverses</source>
      <translation>Ходи</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Lines with a field “stations”, or drawn through the points. Leave empty to find them.</source>
      <translation>Лінії з полем «stations» або проведені через пункти. Залиште порожнім, щоб знайти ходи автоматично.</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Tolerances of traverses</source>
      <translation>Допуски ходів</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Tolerances of levelling</source>
      <translation>Допуски нівелювання</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Own limit: {meaning}</source>
      <translation>Власний допуск: {meaning}</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Own limit of levelling: {meaning}</source>
      <translation>Власний допуск нівелювання: {meaning}</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Replaces that figure of the class.</source>
      <translation>Замінює відповідне значення класу.</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Own tolerance classes</source>
      <translation>Власні класи допусків</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>A JSON file of classes. They take the place of the classes chosen above.</source>
      <translation>Файл JSON із класами. Вони замінюють класи, вибрані вище.</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Class to take from that file</source>
      <translation>Клас із цього файлу</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Needed if the file has several. Separate a traverse class and a levelling class by a semicolon.</source>
      <translation>Потрібен, якщо у файлі їх кілька. Клас ходів і клас нівелювання розділяйте крапкою з комою.</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Traverse closures</source>
      <translation>Нев'язки ходів</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Computation sheet</source>
      <translation>Відомість обчислення координат</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Levelling closures</source>
      <translation>Нев'язки нівелювання</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Tolerances used</source>
      <translation>Застосовані допуски</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Traverses, and levelling lines, loops and sections</source>
      <translation>Планові ходи, нівелірні ходи, полігони й секції</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Those that break a limit</source>
      <translation>З них поза допуском</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Those that could not be checked</source>
      <translation>З них не вдалося перевірити</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>CLASS_NAME names a class of your own file. Give that file in CLASS_FILE.</source>
      <translation>CLASS_NAME задає клас із вашого власного файлу. Вкажіть цей файл у CLASS_FILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Not checked</source>
      <translation>Не перевірено</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Within tolerance</source>
      <translation>У допуску</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Partly checked</source>
      <translation>Перевірено частково</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Length or sides beyond the limits</source>
      <translation>Довжина або сторони поза допуском</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Over the tolerance</source>
      <translation>Поза допуском</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Station</source>
      <translation>Станція</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Control point</source>
      <translation>Вихідний пункт</translation>
    </message>
    <message>
      <location filename="../algorithms/closure.py" />
      <source>Likely fault</source>
      <translation>Імовірна помилка</translation>
    </message>
    <message>
      <location filename="../algorithms/conditions.py" />
      <source>Condition equations</source>
      <translation>Умовні рівняння</translation>
    </message>
    <message>
      <location filename="../algorithms/conditions.py" />
      <source>survey,condition,misclosure,closure,triangle,pole,loop,tolerance,blunder,Ferrero</source>
      <translation>survey,condition,misclosure,closure,triangle,pole,loop,tolerance,blunder,Ferrero,геодезія,умовні рівняння,нев'язка,трикутник,полюс,полігон,допуск,груба похибка,Ферреро</translation>
    </message>
    <message>
      <location filename="../algorithms/conditions.py" />
      <source>Shows whether the field work closes, before any adjustment. It finds a complete, independent set of conditions (triangles, station rounds, poles, traverses, levelling loops and more), and draws each where it lies, with its misclosure and tolerance.
It reads the same layers as &lt;b&gt;Adjust network&lt;/b&gt;, and needs no datum.
At 95 % confidence one condition in twenty exceeds its tolerance by chance: those are amber. Red ones are significant, and the report ranks the observations that best explain them.</source>
      <translation>Ще до вирівнювання показує, чи нев'язки польових вимірів у допуску. Знаходить повну систему незалежних умов (фігур, горизонту, полюсних, ходів, нівелірних полігонів тощо) і креслить кожну на її місці, з нев'язкою та допуском.
Читає ті самі шари, що й &lt;b&gt;Вирівняти мережу&lt;/b&gt;, і не потребує вихідних даних.
За довірчої ймовірності 95 % одна умова з двадцяти перевищує допуск випадково: такі умови жовті. Червоні випадковістю не пояснити, і звіт упорядковує виміри, які найкраще їх пояснюють.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditions.py" />
      <source>Confidence of the tolerances</source>
      <translation>Довірча ймовірність допусків</translation>
    </message>
    <message>
      <location filename="../algorithms/conditions.py" />
      <source>Such as the usual 2 or 2.5. Leave empty to take it from the confidence.</source>
      <translation>Наприклад, звичні 2 або 2.5. Якщо не задано, визначається за довірчою ймовірністю.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditions.py" />
      <source>Conditions</source>
      <translation>Умови</translation>
    </message>
    <message>
      <location filename="../algorithms/conditions.py" />
      <source>Coefficients</source>
      <translation>Коефіцієнти</translation>
    </message>
    <message>
      <location filename="../algorithms/conditions.py" />
      <source>Observations ranked by suspicion</source>
      <translation>Виміри за ступенем підозрілості</translation>
    </message>
    <message>
      <location filename="../algorithms/conditions.py" />
      <source>Traverse equations with junctions</source>
      <translation>Рівняння ходів із вузловими пунктами</translation>
    </message>
    <message>
      <location filename="../algorithms/conditions.py" />
      <source>Counts</source>
      <translation>Кількість умов</translation>
    </message>
    <message>
      <location filename="../algorithms/conditions.py" />
      <source>Conditions over the tolerance</source>
      <translation>Умови поза допуском</translation>
    </message>
    <message>
      <location filename="../algorithms/conditions.py" />
      <source>The misclosures are no more than chance explains</source>
      <translation>Нев'язки пояснюються випадковими похибками</translation>
    </message>
    <message>
      <location filename="../algorithms/conditions.py" />
      <source>Significant</source>
      <translation>Невипадкова нев'язка</translation>
    </message>
    <message>
      <location filename="../algorithms/conditions.py" />
      <source>Not suspect</source>
      <translation>Не підозрілий</translation>
    </message>
    <message>
      <location filename="../algorithms/conditions.py" />
      <source>Suspect</source>
      <translation>Підозрілий</translation>
    </message>
    <message>
      <location filename="../algorithms/conditions.py" />
      <source>Most suspect</source>
      <translation>Найпідозріліший</translation>
    </message>
    <message>
      <location filename="../algorithms/design_tables.py" />
      <source>Design tables for traverses</source>
      <translation>Таблиці для проєктування ходів</translation>
    </message>
    <message>
      <location filename="../algorithms/design_tables.py" />
      <source>survey,traverse,design,table,chart,nomogram,instrument,misclosure,Kostetska,Trevogo</source>
      <translation>survey,traverse,design,table,chart,nomogram,instrument,misclosure,Kostetska,Trevogo,геодезія,хід,проєкт,таблиця,графік,номограма,прилад,нев'язка,Костецька,Тревого</translation>
    </message>
    <message>
      <location filename="../algorithms/design_tables.py" />
      <source>Makes look-up tables and charts for your instrument, with no layer needed. For each side length and number of sides they give the standard misclosure along (&lt;b&gt;t&lt;/b&gt;) and across (&lt;b&gt;u&lt;/b&gt;) a straight traverse, and how far it may bend and still count as stretched (&lt;b&gt;η₀&lt;/b&gt; and &lt;b&gt;α₀&lt;/b&gt;).
Write the values as a list (3, 5, 10), a range (3-15) or a range with a step (100-1000/100).</source>
      <translation>Складає довідкові таблиці й графіки для вашого приладу; шари не потрібні. Для кожної довжини та кількості сторін вони дають СКП поздовжньої (&lt;b&gt;t&lt;/b&gt;) і поперечної (&lt;b&gt;u&lt;/b&gt;) нев'язки прямолінійного ходу, а також найбільшу зігнутість, за якої він ще вважається витягнутим (&lt;b&gt;η₀&lt;/b&gt; і &lt;b&gt;α₀&lt;/b&gt;).
Значення записуйте списком (3, 5, 10), діапазоном (3-15) або діапазоном із кроком (100-1000/100).</translation>
    </message>
    <message>
      <location filename="../algorithms/design_tables.py" />
      <source>A list such as 3, 5, 10, or a range with its step such as 100-1000/100. Decimals take a point.</source>
      <translation>Список, як-от 3, 5, 10, або діапазон із кроком, як-от 100-1000/100. Десятковий роздільник — крапка.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_tables.py" />
      <source>Numbers of sides</source>
      <translation>Кількість сторін</translation>
    </message>
    <message>
      <location filename="../algorithms/design_tables.py" />
      <source>Side lengths (m)</source>
      <translation>Довжини сторін (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/design_tables.py" />
      <source>Design table</source>
      <translation>Таблиця для проєктування</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Example or empty templates</source>
      <translation>Приклад або порожні шаблони</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>survey,example,sample,demo,template,new,simulated</source>
      <translation>survey,example,sample,demo,template,new,simulated,геодезія,приклад,зразок,шаблон,новий,змодельований</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Creates a points layer and an observations layer: a simulated survey to try the other algorithms on, or empty layers with the right fields for your own data.
The simulated town is no real place. It was measured with the default instrument.</source>
      <translation>Створює шар пунктів і шар вимірів: змодельовану мережу, на якій можна випробувати інші алгоритми, або порожні шари з потрібними полями для ваших даних.
Змодельованого міста не існує. Його виміри відповідають типовому приладу.</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Simulated town network</source>
      <translation>Змодельована міська мережа</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Empty templates</source>
      <translation>Порожні шаблони</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Simulated town network with one blunder</source>
      <translation>Змодельована міська мережа з однією грубою похибкою</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Simulated traverses, a polyline each</source>
      <translation>Змодельовані ходи, кожен однією полілінією</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>What to create</source>
      <translation>Що створити</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>CRS of the empty templates</source>
      <translation>СК порожніх шаблонів</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Points</source>
      <translation>Пункти</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Observations</source>
      <translation>Виміри</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Points (simulated)</source>
      <translation>Пункти (змодельовані)</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Observations (simulated)</source>
      <translation>Виміри (змодельовані)</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>These data are simulated. They describe no real place.</source>
      <translation>Ці дані змодельовано. Вони не описують жодної реальної місцевості.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_survey.py" />
      <source>Export survey</source>
      <translation>Експортувати виміри</translation>
    </message>
    <message>
      <location filename="../algorithms/export_survey.py" />
      <source>survey,export,write,gama,gkf,xml</source>
      <translation>survey,export,write,gama,gkf,xml,геодезія,експорт,запис</translation>
    </message>
    <message>
      <location filename="../algorithms/export_survey.py" />
      <source>Writes the network as gama-local XML, for GNU Gama or for another copy of GeoNet.
Every observation gets its standard deviation from its row or the instrument, so the file adjusts to the same result without these settings. It has x north and y east in metres, and angles in gon. With reductions, the observations are written as reduced to the grid.</source>
      <translation>Записує мережу у форматі gama-local XML для GNU Gama або іншої копії GeoNet.
Кожен вимір отримує СКП зі свого рядка або з даних приладу, тож файл вирівнюється з тим самим результатом і без цих налаштувань. У ньому x спрямовано на північ, y — на схід, у метрах, а кути подано в гонах. Якщо ввімкнено редукції, виміри записуються редукованими на площину проєкції.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_survey.py" />
      <source>Survey file</source>
      <translation>Файл вимірів</translation>
    </message>
    <message>
      <location filename="../algorithms/export_survey.py" />
      <source>gama-local XML (*.gkf *.xml)</source>
      <translation>gama-local XML (*.gkf *.xml)</translation>
    </message>
    <message>
      <location filename="../algorithms/find_traverses.py" />
      <source>Find traverses</source>
      <translation>Знайти ходи</translation>
    </message>
    <message>
      <location filename="../algorithms/find_traverses.py" />
      <source>survey,traverse,polygonometry,link,loop,hanging,junction,polyline,stations</source>
      <translation>survey,traverse,polygonometry,link,loop,hanging,junction,polyline,stations,геодезія,хід,полігонометрія,розімкнений,замкнений,висячий,вузловий пункт,полілінія,станції</translation>
    </message>
    <message>
      <location filename="../algorithms/find_traverses.py" />
      <source>Splits the observations into traverses between control points and junctions, and draws each as a polyline with its station names. Side shots are no traverses, and a hanging branch does not split the traverse that it leaves.
It reads the same layers as &lt;b&gt;Adjust network&lt;/b&gt;, and needs horizontal distances with angles or direction sets. The lines are ready for the checks of closure, bendiness and accuracy.</source>
      <translation>Розбиває виміри на ходи між вихідними й вузловими пунктами та креслить кожен як полілінію з назвами станцій. Полярні пікети не є ходами, а висяче відгалуження не розбиває ходу, від якого відходить.
Читає ті самі шари, що й &lt;b&gt;Вирівняти мережу&lt;/b&gt;; потрібні горизонтальні прокладення з кутами або прийомами напрямків. Отримані лінії готові до перевірки нев'язок, зігнутості й точності.</translation>
    </message>
    <message>
      <location filename="../algorithms/find_traverses.py" />
      <source>Link traverse</source>
      <translation>Розімкнений хід</translation>
    </message>
    <message>
      <location filename="../algorithms/find_traverses.py" />
      <source>Loop</source>
      <translation>Замкнений хід</translation>
    </message>
    <message>
      <location filename="../algorithms/find_traverses.py" />
      <source>Hanging traverse</source>
      <translation>Висячий хід</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/crs.py" />
      <source>{crs} is not a map grid, so nothing can be computed in it. Reproject the layer to a projected CRS, such as its UTM zone. If it is in a local grid, remove the layer's CRS.</source>
      <translation>{crs} не є картографічною проєкцією, тому обчислення в ній неможливі. Перепроєктуйте шар у прямокутну СК, наприклад у його зону UTM. Якщо він в умовній системі координат, приберіть СК шару.</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/crs.py" />
      <source>the layer's CRS</source>
      <translation>СК шару</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/database_tables.py" />
      <source>the database is locked</source>
      <translation>базу даних заблоковано</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/database_tables.py" />
      <source>The table {table} cannot be replaced. Choose another. The database says: {reason}</source>
      <translation>Таблицю {table} не можна замінити. Виберіть іншу. База даних повідомляє: {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/destinations.py" />
      <source>(from {files})</source>
      <translation>(з {files})</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/destinations.py" />
      <source>(filter: {text})</source>
      <translation>(фільтр: {text})</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/destinations.py" />
      <source>(selected features only)</source>
      <translation>(лише вибрані об'єкти)</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/kept_fields.py" />
      <source>{name} (input)</source>
      <translation>{name} (вхідне)</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/kept_fields.py" />
      <source>The input field “{name}” is kept as “{new}”.</source>
      <translation>Вхідне поле «{name}» збережено як «{new}».</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/layer_rows.py" />
      <source>{output} is written in UTF-8, since the encoding {encoding} lacks some of its letters.</source>
      <translation>{output} записано в UTF-8, бо в кодуванні {encoding} немає деяких його літер.</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/layer_rows.py" />
      <source>{output}, row {row}: the text in “{field}” takes {size} bytes, and a cell of a {suffix} file holds {limit}. Save the layer as a GeoPackage.</source>
      <translation>{output}, рядок {row}: текст у полі «{field}» займає байтів: {size}, а комірка файлу {suffix} вміщує {limit}. Збережіть шар як GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/raster_output.py" />
      <source>{output} is written as a GeoTIFF. End its file name with .tif.</source>
      <translation>Результат «{output}» записується як GeoTIFF. Назва файлу має закінчуватися на .tif.</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/raster_output.py" />
      <source>The style of {output} would overwrite that of {other} in {file}. Choose another file name.</source>
      <translation>Стиль результату «{output}» перезаписав би стиль «{other}» у {file}. Виберіть іншу назву файлу.</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/styles.py" />
      <source>New point</source>
      <translation>Визначуваний пункт</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/styles.py" />
      <source>Sight</source>
      <translation>Візування</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/styles.py" />
      <source>Checked</source>
      <translation>Перевірено</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/styles.py" />
      <source>Unchecked</source>
      <translation>Без контролю</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/styles.py" />
      <source>Held</source>
      <translation>Твердий</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/styles.py" />
      <source>Rejected</source>
      <translation>Вилучено</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/styles.py" />
      <source>Agrees</source>
      <translation>Узгоджується</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/styles.py" />
      <source>Moved</source>
      <translation>Змістився</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/styles.py" />
      <source>No limit</source>
      <translation>Без допуску</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/styles.py" />
      <source>Within the limit</source>
      <translation>У допуску</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/styles.py" />
      <source>Over the limit</source>
      <translation>Поза допуском</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/styles.py" />
      <source>Note</source>
      <translation>Примітка</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/styles.py" />
      <source>Warning</source>
      <translation>Попередження</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/styles.py" />
      <source>Error</source>
      <translation>Помилка</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/table_files.py" />
      <source>{title}: {file} is empty. Save it again.</source>
      <translation>{title}: файл {file} порожній. Збережіть його ще раз.</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/table_files.py" />
      <source>{title}: rows are numbered as in {file}, where the header is row {row}.</source>
      <translation>{title}: рядки пронумеровано як у {file}, де заголовок — рядок {row}.</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/table_files.py" />
      <source>The workbook is empty.</source>
      <translation>Книга порожня.</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/table_files.py" />
      <source>The sheets {sheets} could each be “{title}”. Add the right one to the project as a layer, or give it as {file}|layername={first}.</source>
      <translation>Кожен з аркушів {sheets} може бути шаром «{title}». Додайте потрібний до проєкту як шар або задайте його як {file}|layername={first}.</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/table_files.py" />
      <source>{title}: read from the sheet “{sheet}”.</source>
      <translation>{title}: прочитано з аркуша «{sheet}».</translation>
    </message>
    <message>
      <location filename="../algorithms/gis/workbooks.py" />
      <source>Hidden sheets are not read: {sheets}. Unhide any that is needed.</source>
      <translation>Приховані аркуші не прочитано: {sheets}. Зробіть видимими ті, що потрібні.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Import survey</source>
      <translation>Імпортувати виміри</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>survey,import,read,field file,field book,total station,level,leica,gsi,sokkia,sdr,trimble,zeiss,m5,dini,carlson,rw5,nikon,topcon,gts,landxml,jobxml,starnet,geoeasy,gama,gkf,xml,csv,xlsx</source>
      <translation>survey,import,read,field file,field book,total station,level,leica,gsi,sokkia,sdr,trimble,zeiss,m5,dini,carlson,rw5,nikon,topcon,gts,landxml,jobxml,starnet,geoeasy,gama,gkf,xml,csv,xlsx,геодезія,імпорт,польовий файл,польовий журнал,тахеометр,нівелір</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Reads field files into the layers that the other algorithms take. The format is told from the content.
Total stations: Leica GSI, Sokkia SDR, Trimble/Zeiss M5, Carlson RW5, Nikon RAW, Topcon GTS-7, LandXML and JobXML. Digital levels: GSI and DiNi. Programs: gama-local, STAR*NET and GeoEasy. Tables in CSV or xlsx: a field book, a point list or a traverse sheet.
Faces and rounds are averaged, and outlying pointings are named. Read the log: it gives the units, counts the records read and skipped, and says which points were taken as control.
What a file states always wins. The advanced parameters supply what it leaves unsaid.
The result is in east and north, with clockwise decimal degrees. The CRS only labels the coordinates, and sets their unit; leave it empty for a local grid.</source>
      <translation>Зчитує польові файли в шари, з якими працюють інші алгоритми. Формат визначається за вмістом.
Тахеометри: Leica GSI, Sokkia SDR, Trimble/Zeiss M5, Carlson RW5, Nikon RAW, Topcon GTS-7, LandXML і JobXML. Цифрові нівеліри: GSI і DiNi. Програми: gama-local, STAR*NET і GeoEasy. Таблиці CSV або xlsx: польовий журнал, каталог пунктів або відомість ходу.
Відліки за двох кругів і прийоми усереднюються, а наведення, що відхиляються, буде названо. Прочитайте журнал виконання: у ньому вказано одиниці, кількість прочитаних і пропущених записів та пункти, прийняті за вихідні.
Зазначене у файлі завжди має перевагу. Додаткові параметри задають те, чого в ньому немає.
Результат подано в координатах «схід, північ», кути — у десяткових градусах за годинниковою стрілкою. СК лише позначає координати й задає їхню одиницю; для умовної системи координат не задавайте її.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>More files of the job</source>
      <translation>Інші файли об'єкта</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Other days, other instruments or a list of control points, in any mix of formats.</source>
      <translation>Інші дні, інші прилади або каталог вихідних пунктів, у будь-якому поєднанні форматів.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>CRS of the file's coordinates</source>
      <translation>СК координат у файлі</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Control points</source>
      <translation>Вихідні пункти</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Names separated by commas, with * for any text, or - for none. No others are held. If empty, the points that a file holds, and those whose coordinates were given rather than measured.</source>
      <translation>Назви через кому; * означає будь-який текст, а - жодного пункту. Інші пункти не фіксуються. Якщо порожньо, це пункти, зафіксовані у файлі, і ті, чиї координати задано, а не виміряно.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Keep every pointing, without averaging</source>
      <translation>Зберегти кожне наведення, без усереднення</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Each face and round gets a row of its own, turned to face 1.</source>
      <translation>Кожен круг і прийом отримує окремий рядок, зведений до круга ліво.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Correlations</source>
      <translation>Кореляції</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Alias table</source>
      <translation>Таблиця синонімів</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>A table with the fields alias and id. Each alias is replaced by its id.</source>
      <translation>Таблиця з полями alias та id. Кожен синонім alias замінюється на свій id.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>First station</source>
      <translation>Перша станція</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>For the sights of the survey file that precede any station record.</source>
      <translation>Для візувань у файлі вимірів, що передують першому запису станції.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Turning points of levelling</source>
      <translation>Зв'язувальні точки нівелювання</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Names such as TP*, through which sections run on. If empty, the numbers that were clearly reused.</source>
      <translation>Назви точок, як-от TP*, на яких секція не закінчується. Якщо не задано — номери, які явно використано повторно.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>SD of one level setup (mm)</source>
      <translation>СКП перевищення на станції (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Weights levelled sections by their setups. If empty, they are weighted by length.</source>
      <translation>Ваги нівелірних секцій визначаються за кількістю станцій. Якщо не задано — за довжиною.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>As in the file</source>
      <translation>Як у файлі</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Order of coordinates</source>
      <translation>Порядок координат</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>North first (x is north)</source>
      <translation>Спершу північ (x на північ)</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>East first (x is east)</source>
      <translation>Спершу схід (x на схід)</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Records of a STAR*NET file</source>
      <translation>Записи файлу STAR*NET</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>2D</source>
      <translation>2D</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>3D</source>
      <translation>3D</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Angles of a traverse sheet</source>
      <translation>Кути відомості ходу</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Left</source>
      <translation>Ліворуч</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Right</source>
      <translation>Праворуч</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Used only where the file does not say.</source>
      <translation>Використовується, лише якщо цього не зазначено у файлі.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Unit of angles</source>
      <translation>Одиниця кутів</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Unit of lengths</source>
      <translation>Одиниця довжин</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Text encoding</source>
      <translation>Кодування тексту</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Such as windows-1250. If empty, it is detected.</source>
      <translation>Наприклад, windows-1250 чи windows-1251. Якщо не задано, визначається автоматично.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>The file's {count} correlations are discarded, which changes the adjustment. To keep them, choose the output “Correlations” and give it to the next algorithm.</source>
      <translation>Кореляції з файлу ({count}) відкинуто, а це змінює результат вирівнювання. Щоб зберегти їх, виберіть результат «Кореляції» й передайте його наступному алгоритму.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_survey.py" />
      <source>Aliases</source>
      <translation>Синоніми</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>Decimal degrees</source>
      <translation>Десяткові градуси</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>Packed D.MMSS</source>
      <translation>Запис Г.ММСС</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>Gon</source>
      <translation>Гони</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>Not stated: metres</source>
      <translation>Не вказано: метри</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>Metres</source>
      <translation>Метри</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>International feet</source>
      <translation>Міжнародні фути</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>US survey feet</source>
      <translation>Геодезичні фути США</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>SD of a direction (″)</source>
      <translation>СКП напрямку (″)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>SD of a distance: constant part (mm)</source>
      <translation>СКП відстані: стала частина (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>SD of a distance: proportional part (ppm)</source>
      <translation>СКП відстані: пропорційна частина (ppm)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>SD of levelling (mm/√km)</source>
      <translation>СКП нівелювання (mm/√km)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>SD of a zenith angle (″)</source>
      <translation>СКП зенітної відстані (″)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>SD of centring the instrument (mm)</source>
      <translation>СКП центрування приладу (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>SD of centring the target (mm)</source>
      <translation>СКП центрування візирної цілі (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>Level setups per km, where only setups are given</source>
      <translation>Нівелірних станцій на km, якщо задано лише кількість станцій</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>An angle has √2 times the SD of a direction, which data sheets give. Allow for centring.</source>
      <translation>СКП кута у √2 раза більша за СКП напрямку, яку наводять у паспорті приладу. Врахуйте центрування.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>SD of an angle (″)</source>
      <translation>СКП кута (″)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>Magnification of the ellipses (0: automatic)</source>
      <translation>Збільшення еліпсів (0: автоматично)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>For the relative confidence ellipse of each sight, the limit is mm + ppm × length.</source>
      <translation>Для відносного довірчого еліпса кожного візування допуск дорівнює mm + ppm × довжина.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>Required relative accuracy: constant part (mm)</source>
      <translation>Потрібна відносна точність: стала частина (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>Required relative accuracy: proportional part (ppm)</source>
      <translation>Потрібна відносна точність: пропорційна частина (ppm)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>Tolerance in standard deviations</source>
      <translation>Допуск у частках СКП</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>An unnamed line end takes the name of a point within this distance.</source>
      <translation>Кінець лінії без назви отримує назву пункту, розташованого в межах цієї відстані.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>Snapping distance (CRS units)</source>
      <translation>Допуск прив'язки (в одиницях СК)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>CRS of points that have none</source>
      <translation>СК пунктів, що її не мають</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>Field for “{name}”</source>
      <translation>Поле для «{name}»</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/common_inputs.py" />
      <source>Leave empty to find the field by its name.</source>
      <translation>Якщо не задано, поле буде знайдено за назвою.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/design_inputs.py" />
      <source>A line for each traverse, with a vertex at each station. Leave out the orientation sights.</source>
      <translation>Лінія для кожного ходу з вершиною на кожній станції. Орієнтирних напрямків не включайте.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/design_inputs.py" />
      <source>Unit of lines that have no CRS</source>
      <translation>Одиниця для ліній без СК</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/design_inputs.py" />
      <source>Distances measured by</source>
      <translation>Засіб вимірювання відстаней</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/design_inputs.py" />
      <source>EDM</source>
      <translation>Світловіддалемір</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/design_inputs.py" />
      <source>Tape</source>
      <translation>Мірна стрічка</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/design_inputs.py" />
      <source>A tape takes μ and λ, under the advanced parameters, in place of mm and ppm.</source>
      <translation>Для стрічки замість mm і ppm задають μ і λ у додаткових параметрах.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/design_inputs.py" />
      <source>How far the stretched model may understate the errors: 5 is normal, and 10 is the limit.</source>
      <translation>Наскільки модель витягнутого ходу може занижувати похибки: зазвичай 5, щонайбільше 10.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/design_inputs.py" />
      <source>Accepted error of the model, K (%)</source>
      <translation>Допустима похибка моделі, K (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/design_inputs.py" />
      <source>Tape: random error μ (√m)</source>
      <translation>Стрічка: коефіцієнт випадкового впливу μ (√m)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/design_inputs.py" />
      <source>Tape: systematic error λ (m per m)</source>
      <translation>Стрічка: коефіцієнт систематичного впливу λ (m на m)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/design_inputs.py" />
      <source>{name} is not used with this DISTANCE_MODEL. Check the choice of EDM or tape.</source>
      <translation>{name} не використовується з цим DISTANCE_MODEL. Перевірте, що вибрано: світловіддалемір чи стрічку.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers.py" />
      <source>a point layer</source>
      <translation>точковий шар</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers.py" />
      <source>a line layer</source>
      <translation>лінійний шар</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers.py" />
      <source>{title}: this must be {wanted} or a table. Are the layers swapped?</source>
      <translation>{title}: це має бути {wanted} або таблиця. Чи не переплутано шари?</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers.py" />
      <source>it cannot be transformed to {crs}. Check the layer's CRS.</source>
      <translation>не вдається перетворити в {crs}. Перевірте СК шару.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers.py" />
      <source>{title}, row {row}{label}: {text}</source>
      <translation>{title}, рядок {row}{label}: {text}</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers.py" />
      <source>{title}: the layer has no rows. Check its filter or selection.</source>
      <translation>{title}: у шарі немає рядків. Перевірте його фільтр або вибірку.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers.py" />
      <source>{title}: some features cannot be transformed to {crs}.</source>
      <translation>{title}: деякі об'єкти не вдається перетворити в {crs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers.py" />
      <source>{title}: transformed from {own} to {crs}.</source>
      <translation>{title}: перетворено з {own} у {crs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers.py" />
      <source>{title}: the datum of {own} is not that of {crs}. The transformation may be off by a metre or more, and no accuracy given here includes that. Where positions matter, give the layer in the second CRS.</source>
      <translation>{title}: датум {own} не збігається з датумом {crs}. Перетворення може дати похибку в метр і більше, і жодна з наведених тут оцінок точності її не враховує. Якщо положення важливі, задайте шар у другій із цих систем координат.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers.py" />
      <source>the line has separate parts. Give each part a row of its own.</source>
      <translation>лінія складається з окремих частин. Подайте кожну частину окремим рядком.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers.py" />
      <source>a vertex has no valid coordinates. Draw it again.</source>
      <translation>вершина не має дійсних координат. Накресліть її заново.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/line_features.py" />
      <source>{title}: this must be a line layer.</source>
      <translation>{title}: це має бути лінійний шар.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/line_features.py" />
      <source>{title}: the layer has no CRS, so its coordinates are taken as metres.</source>
      <translation>{title}: шар не має СК, тому вважається, що його координати в метрах.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/line_features.py" />
      <source>{title}: Z and M values are not used. Lengths are horizontal.</source>
      <translation>{title}: значення Z і M не використовуються. Довжини горизонтальні.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/line_features.py" />
      <source>The feature has no geometry. Draw its line.</source>
      <translation>Об'єкт не має геометрії. Накресліть його лінію.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/line_features.py" />
      <source>The feature is not a line.</source>
      <translation>Об'єкт не є лінією.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/line_features.py" />
      <source>The line has arcs. Draw it with a straight side from each station to the next.</source>
      <translation>Лінія містить дуги. Накресліть її прямими сторонами від станції до станції.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/line_features.py" />
      <source>The line has no length. Draw it again.</source>
      <translation>Лінія має нульову довжину. Накресліть її заново.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/line_features.py" />
      <source>Repeated vertices not used: {count}.</source>
      <translation>Пропущено повторних вершин: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/line_features.py" />
      <source>row {row}</source>
      <translation>рядок {row}</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/network_inputs.py" />
      <source>Control points, and rough positions if you have any: a point layer, or a table with e and n.</source>
      <translation>Вихідні пункти й наближені координати, якщо вони є: точковий шар або таблиця з полями e та n.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/network_inputs.py" />
      <source>A line or a table row per sight, or a polyline per traverse.</source>
      <translation>Лінія чи рядок таблиці на кожне візування або полілінія на кожен хід.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/network_inputs.py" />
      <source>For bare numbers. Text such as 12°55′51.7″, and a row's ang_unit, override it.</source>
      <translation>Для чисел без позначок. Текст на зразок 12°55′51.7″ та ang_unit у рядку мають перевагу.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/network_inputs.py" />
      <source>Used for observations whose row gives no standard deviation.</source>
      <translation>Для вимірів, у рядку яких не вказано СКП.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/network_inputs.py" />
      <source>Shared by the sights of a set-up</source>
      <translation>Спільні для всіх вимірів станції</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/network_inputs.py" />
      <source>Added to each observation alone</source>
      <translation>Додаються до кожного виміру окремо</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/network_inputs.py" />
      <source>A tripod is centred once, so its error does not average away. STAR*NET adds it to each alone.</source>
      <translation>Штатив центрують один раз, тож його похибка не усереднюється. STAR*NET додає її до кожного виміру окремо.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/network_inputs.py" />
      <source>Centring errors</source>
      <translation>Похибки центрування</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/network_inputs.py" />
      <source>Unit of measured lengths</source>
      <translation>Одиниця виміряних довжин</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/network_inputs.py" />
      <source>That of the CRS, else metres</source>
      <translation>Одиниця СК, інакше метри</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/network_inputs.py" />
      <source>Choose the layer of observations.</source>
      <translation>Виберіть шар вимірів.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/network_inputs.py" />
      <source>{title}: only the selected features are used, so rows are numbered as under “Show Selected Features” in the attribute table.</source>
      <translation>{title}: використано лише вибрані об’єкти, тому рядки нумеруються так, як у режимі «Показати вибрані об’єкти» таблиці атрибутів.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/point_features.py" />
      <source>Unit of coordinates that have no CRS</source>
      <translation>Одиниця координат, що не мають СК</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/point_features.py" />
      <source>{title}: choose the layer.</source>
      <translation>{title}: виберіть шар.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/reduction_inputs.py" />
      <source>Reductions</source>
      <translation>Редукції</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/reduction_inputs.py" />
      <source>None: the observations are on the grid, or in a local plane</source>
      <translation>Немає: виміри вже на площині проєкції або на умовній площині</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/reduction_inputs.py" />
      <source>From the ground to the CRS's grid</source>
      <translation>З місцевості на площину проєкції СК</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/reduction_inputs.py" />
      <source>Curvature and refraction, height above the ellipsoid, the projection's scale, and arc to chord.</source>
      <translation>За кривину Землі й рефракцію, висоту над еліпсоїдом, масштаб проєкції та кривину зображення геодезичної лінії.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/reduction_inputs.py" />
      <source>Coefficient of refraction</source>
      <translation>Коефіцієнт рефракції</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/reduction_inputs.py" />
      <source>Added to the heights for the reductions; include the offset of an assumed datum. Leaving out 6 m makes 1 ppm.</source>
      <translation>Додається до висот для редукцій; врахуйте також зсув умовної системи висот. Неврахування 6 м дає 1 ppm.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/reduction_inputs.py" />
      <source>Height of the geoid above the ellipsoid (m)</source>
      <translation>Висота геоїда над еліпсоїдом (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/reduction_inputs.py" />
      <source>For the reductions, at points that have no height.</source>
      <translation>Для редукування на пунктах, що не мають висоти.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/reduction_inputs.py" />
      <source>Height of the site (m)</source>
      <translation>Висота ділянки робіт (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/reduction_inputs.py" />
      <source>The layers have no map projection, so the observations are reduced to a local plane at the site's height.</source>
      <translation>Шари не мають картографічної проєкції, тому виміри редуковано на місцеву площину на висоті об'єкта.</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>5 Models: several steps at once</source>
      <translation>5 Моделі: кілька кроків одразу</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>From field file to adjustment</source>
      <translation>Від польового файлу до вирівнювання</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>survey,model,workflow,field file,import,condition,adjustment,report</source>
      <translation>survey,model,workflow,field file,import,condition,adjustment,report,геодезія,модель,польовий файл,імпорт,умовні рівняння,вирівнювання,звіт</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>Imports the field files, checks the conditions, and adjusts the network. Read the report on the conditions first: the adjustment runs whether or not the field work closes.
To edit the observations, or for settings that are not here, run the three steps one by one.</source>
      <translation>Імпортує польові файли, перевіряє умови й вирівнює мережу. Спершу прочитайте звіт про умови: вирівнювання виконується незалежно від того, чи нев'язки в допуску.
Щоб редагувати виміри або змінити налаштування, яких тут немає, виконайте ці три кроки окремо.</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>Check all traverses</source>
      <translation>Перевірити всі ходи</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>survey,model,workflow,traverse,closure,bendiness,accuracy</source>
      <translation>survey,model,workflow,traverse,closure,bendiness,accuracy,геодезія,модель,хід,нев'язка,зігнутість,точність</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>Finds the traverses, closes them, tests whether they are stretched, and predicts their accuracy. Each check has a layer and a report. The layers lie on the same lines, so only the closures are ticked at first.
The tolerance class judges the closures. The allowed relative misclosure judges only the prediction.</source>
      <translation>Знаходить ходи, обчислює їхні нев’язки, перевіряє, чи вони витягнуті, і прогнозує їхню точність. Кожна перевірка має шар і звіт. Шари лежать на тих самих лініях, тому спочатку ввімкнено лише нев’язки.
Клас допусків оцінює нев’язки. Допустима відносна нев’язка оцінює лише прогноз.</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>From plan to expected accuracy</source>
      <translation>Від проєкту до очікуваної точності</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>survey,model,workflow,plan,design,preanalysis</source>
      <translation>survey,model,workflow,plan,design,preanalysis,геодезія,модель,проєкт,попередня оцінка точності</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>Runs the pre-analysis on a drawn plan, with only the usual settings. &lt;b&gt;Points&lt;/b&gt; holds the control, and &lt;b&gt;Observations&lt;/b&gt; the planned sights: lines with a vertex at each station, orientation sights included.</source>
      <translation>Виконує попередню оцінку точності накресленого проєкту, лише з основними налаштуваннями. Шар &lt;b&gt;Пункти&lt;/b&gt; містить вихідні пункти, а &lt;b&gt;Виміри&lt;/b&gt; — запроєктовані візування: лінії з вершиною на кожній станції, разом із візуваннями на орієнтири.</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Weights of nodes</source>
      <translation>Ваги вузлових пунктів</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>survey,plan,design,node,junction,weight,levelling,traverse,Kotov,Kozlov,accuracy</source>
      <translation>survey,plan,design,node,junction,weight,levelling,traverse,Kotov,Kozlov,accuracy,геодезія,план,проєкт,вузол,вузловий пункт,вага,нівелювання,хід,Котов,Козлов,точність</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Gives the weight and standard error that each junction (node) of a levelling or traverse network will have after adjustment. It needs only the layout.
Draw a line for each route. Lines are joined where their ends meet, and to the &lt;b&gt;Control points&lt;/b&gt; on which they end. A traverse has a vertex at each station. The fields length_km, n_setups and n_angles override the drawing. Control with sd_h, or sd_e, sd_n and sd_az, is imperfect.
Use the rigorous weight. Kotov's continued fraction, Kozlov's formula and successive approximations are hand methods, given for comparison, and they are optimistic. For traverses, even the rigorous position error leaves out the errors of the nodes' azimuths: confirm the design with the pre-analysis.</source>
      <translation>Обчислює вагу та СКП, які матиме після вирівнювання кожен вузловий пункт (вузол) нівелірної чи полігонометричної мережі. Потрібна лише схема.
Накресліть лінію для кожного ходу. Лінії з'єднуються там, де сходяться їхні кінці, і прив'язуються до пунктів шару &lt;b&gt;Вихідні пункти&lt;/b&gt;, на яких закінчуються. Плановий хід має вершину на кожній станції. Поля length_km, n_setups і n_angles мають перевагу над кресленням. Вихідні пункти з sd_h або з sd_e, sd_n і sd_az не вважаються безпомилковими.
Користуйтеся строгою вагою. Ланцюговий дріб Котова, формула Козлова й послідовні наближення — способи ручного обчислення; їх наведено для порівняння, і вони завищують точність. Для планових ходів навіть строга СКП положення не враховує похибок дирекційних кутів у вузлах: перевірте проєкт попередньою оцінкою точності.</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>A point whose field control is no only gives a node its name.</source>
      <translation>Пункт зі значенням no в полі control лише дає вузлу назву.</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Lines</source>
      <translation>Лінії</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>A line from junction to junction for each route, or a table with station and target.</source>
      <translation>Лінія від вузла до вузла для кожного ходу або таблиця з полями station і target.</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Levelling, weighted by length</source>
      <translation>Нівелювання, ваги за довжиною</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Levelling, weighted by setups</source>
      <translation>Нівелювання, ваги за кількістю станцій</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Network</source>
      <translation>Мережа</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Field with the weights</source>
      <translation>Поле з вагами</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Replaces the weights of rises or positions. Azimuths are weighted by number of angles.</source>
      <translation>Замінює ваги перевищень або положень. Ваги дирекційних кутів визначає кількість кутів.</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>If empty: the SD of levelling, or 1 mm for traverses.</source>
      <translation>Якщо порожньо: СКП нівелювання або 1 mm для планових ходів.</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>SD of weight 1 in the field (mm)</source>
      <translation>СКП одиниці ваги для цього поля (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Points beyond this order count as fixed, which is still more optimistic.</source>
      <translation>Пункти, дальші за цей порядок, вважаються твердими, що ще більше завищує точність.</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Last order of Kotov's fraction (0: all)</source>
      <translation>Останній порядок дробу Котова (0: усі)</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>The weakest come first. The other methods always cover every node.</source>
      <translation>Спочатку найслабші. Інші способи завжди охоплюють усі вузли.</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Most nodes for Kotov's fraction</source>
      <translation>Найбільша кількість вузлів для дробу Котова</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Node weights</source>
      <translation>Ваги вузлів</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Line weights</source>
      <translation>Ваги ліній</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Kotov's worksheet</source>
      <translation>Відомість за Котовим</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Nodes tied to control</source>
      <translation>Вузлів, прив'язаних до вихідних пунктів</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Nodes tied to no control</source>
      <translation>Вузлів без прив'язки до вихідних пунктів</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Weakest node</source>
      <translation>Найслабший вузол</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Its standard error (mm)</source>
      <translation>Його СКП (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Choose the control points and the lines.</source>
      <translation>Виберіть вихідні пункти та лінії.</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>SD_UNIT is not used without a field of weights.</source>
      <translation>SD_UNIT не використовується без поля з вагами.</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Node, with its standard error</source>
      <translation>Вузол і його СКП</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Not tied to control</source>
      <translation>Без прив'язки до вихідних пунктів</translation>
    </message>
    <message>
      <location filename="../algorithms/node_weights.py" />
      <source>Line</source>
      <translation>Лінія</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Pre-analysis of a planned network</source>
      <translation>Попередня оцінка точності запроєктованої мережі</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>survey,plan,design,simulation,preanalysis,error ellipse,accuracy,redundancy,reliability</source>
      <translation>survey,plan,design,simulation,preanalysis,error ellipse,accuracy,redundancy,reliability,геодезія,план,проєкт,моделювання,попередня оцінка,еліпс похибок,точність,надлишковість,надійність</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Tells how accurate a network will be before you measure it: error ellipses, relative ellipses, and how well each observation will be checked.
Draw the sights as lines, with a vertex at each station, and choose what will be measured on them. Each segment is a sight. Vertices snap to each other and to the &lt;b&gt;Points&lt;/b&gt;, which hold the control. Draw the orientation sights too.
A row that has values plans those types instead, with its own standard deviations. The values themselves are not used, so an old survey or a 1 in the field will do.
Give a required accuracy to get a verdict. Limits apply at the confidence, 95 % unless you change it. For short sights, set the centring errors under the advanced parameters.</source>
      <translation>Показує, якою буде точність мережі, ще до вимірювань: еліпси похибок, еліпси взаємного положення й те, наскільки добре контролюватиметься кожен вимір.
Накресліть візування лініями з вершиною на кожній станції та виберіть, що на них вимірюватиметься. Кожен відрізок — одне візування. Вершини притягуються одна до одної та до шару &lt;b&gt;Пункти&lt;/b&gt;, який містить вихідні пункти. Накресліть також орієнтирні напрямки.
Якщо рядок має значення, для нього проєктуються саме ці види вимірів із його власними СКП. Самі значення не використовуються, тож підійдуть старі виміри або 1 у полі.
Щоб отримати висновок, задайте потрібну точність. Допуски застосовуються за довірчої ймовірності 95 %, якщо ви її не зміните. Для коротких візувань задайте похибки центрування в додаткових параметрах.</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Directions and distances</source>
      <translation>Напрямки й відстані</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Directions</source>
      <translation>Напрямки</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Distances</source>
      <translation>Відстані</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Levelling</source>
      <translation>Нівелювання</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Directions, distances and levelling</source>
      <translation>Напрямки, відстані й нівелювання</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Directions, slope distances and zenith angles</source>
      <translation>Напрямки, похилі й зенітні відстані</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>To be measured on lines without values</source>
      <translation>Що вимірюватиметься на лініях без значень</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Both ends</source>
      <translation>З обох кінців</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Both ends for angles; distances and levelling once</source>
      <translation>Кути з обох кінців; відстані й нівелювання один раз</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>The first end only</source>
      <translation>Лише з першого кінця</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>From both ends, each observation is measured twice, and the two count as independent.</source>
      <translation>З обох кінців кожна величина вимірюється двічі, і ці два виміри вважаються незалежними.</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Measured from</source>
      <translation>Звідки вимірюється</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Required accuracy of positions (mm)</source>
      <translation>Потрібна точність положення (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>The confidence ellipse's semi-major axis.</source>
      <translation>Велика піввісь довірчого еліпса.</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Required accuracy of heights (mm)</source>
      <translation>Потрібна точність висот (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Half the confidence interval.</source>
      <translation>Половина довірчого інтервалу.</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Confidence of limits, tests and ellipses</source>
      <translation>Довірча ймовірність для допусків, тестів і еліпсів</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Planned points</source>
      <translation>Запроєктовані пункти</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Expected error ellipses</source>
      <translation>Очікувані еліпси похибок</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Planned observations</source>
      <translation>Запроєктовані виміри</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Expected relative ellipses</source>
      <translation>Очікувані еліпси взаємного положення</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Required accuracy reached</source>
      <translation>Потрібної точності досягнуто</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Points and lines that miss the requirement</source>
      <translation>Пункти й лінії, що не відповідають вимозі</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Observations that would have no redundancy</source>
      <translation>Виміри, що залишаться без контролю</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Expected ellipses {caption}</source>
      <translation>Очікувані еліпси {caption}</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Expected relative ellipses {caption}</source>
      <translation>Очікувані еліпси взаємного положення {caption}</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Will be checked</source>
      <translation>Матиме контроль</translation>
    </message>
    <message>
      <location filename="../algorithms/preanalysis.py" />
      <source>Nothing would check it</source>
      <translation>Залишиться без контролю</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>Resection accuracy map</source>
      <translation>Карта точності оберненої засічки</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>survey,resection,free station,danger circle,accuracy,error,raster,three-point,Snellius</source>
      <translation>survey,resection,free station,danger circle,accuracy,error,raster,three-point,Snellius,геодезія,обернена засічка,вільна станція,небезпечне коло,точність,похибка,растр,задача Потенота,Снелліус</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>Shows where to stand for a resection: each cell holds the standard position error, in mm, of a point fixed there by &lt;b&gt;directions&lt;/b&gt; or &lt;b&gt;angles&lt;/b&gt; to three or more control points. Blue cells meet the tolerance.
For two non-adjacent angles on four points, choose angles and list them as &lt;code&gt;A,B; C,D&lt;/code&gt;.
The &lt;b&gt;danger circle&lt;/b&gt; is a layer of its own, and cells where the solution breaks down have no data. Control is taken as error-free, and distances are not used: for those, run the pre-analysis.
The map is a GeoTIFF of at most {limit} million cells.</source>
      <translation>Показує, де стати для оберненої засічки: кожна комірка містить СКП положення (у mm) пункту, визначеного там за &lt;b&gt;напрямками&lt;/b&gt; або &lt;b&gt;кутами&lt;/b&gt; на три чи більше вихідних пунктів. Сині комірки — у допуску.
Для двох несуміжних кутів на чотири пункти виберіть кути й запишіть їх як &lt;code&gt;A,B; C,D&lt;/code&gt;.
&lt;b&gt;Небезпечне коло&lt;/b&gt; виводиться окремим шаром, а комірки, де розв'язок вироджується, не мають даних. Вихідні пункти вважаються безпомилковими, відстані не використовуються: щоб урахувати їх, виконайте попередню оцінку точності.
Карта — це GeoTIFF розміром до {limit} млн комірок.</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>The points to be sighted: a point layer or its selection, or a table with e and n.</source>
      <translation>Пункти візування: точковий шар чи вибрані в ньому об'єкти або таблиця з полями e і n.</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>Extent</source>
      <translation>Охоплення</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>Empty: the control points with a wide margin.</source>
      <translation>Порожньо: вихідні пункти з широким запасом.</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>Empty: about 600 cells along the longer side.</source>
      <translation>Порожньо: близько 600 комірок уздовж довшої сторони.</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>Cell size (CRS units)</source>
      <translation>Розмір комірки (в одиницях СК)</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>Measured</source>
      <translation>Що вимірюється</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>One round of directions</source>
      <translation>Один прийом напрямків</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>Independent angles</source>
      <translation>Незалежні кути</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>Angles, as A,B; C,D</source>
      <translation>Кути у вигляді A,B; C,D</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>Each angle by its two targets. Empty: from each row of the layer to the next.</source>
      <translation>Кожен кут задають двома пунктами візування. Порожньо: від кожного рядка шару до наступного.</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>For independent angles. Empty: √2 times the SD of a direction.</source>
      <translation>Для незалежних кутів. Порожньо: СКП напрямку, помножена на √2.</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>Tolerance of the position (mm)</source>
      <translation>Допуск положення (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>This many position errors must fit within the tolerance.</source>
      <translation>Стільки СКП положення має вміщатися в допуск.</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>Resection error (mm)</source>
      <translation>Похибка оберненої засічки (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>Danger circles</source>
      <translation>Небезпечні кола</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>Least position error (mm)</source>
      <translation>Найменша СКП положення (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>Share of the map within tolerance (%)</source>
      <translation>Частка карти в допуску (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>Cells where the solution breaks down</source>
      <translation>Комірки, де розв'язок вироджується</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>{name} is for independent angles. Choose those (METHOD=1), or leave it empty.</source>
      <translation>{name} стосується незалежних кутів. Виберіть їх (METHOD=1) або залиште параметр порожнім.</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>{range}: within tolerance</source>
      <translation>{range}: у допуску</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>over {low:.4g} mm</source>
      <translation>понад {low:.4g} mm</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>If only three are sighted</source>
      <translation>Якщо візувати лише на три пункти</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>Nearly a danger circle</source>
      <translation>Майже небезпечне коло</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>Danger curve</source>
      <translation>Небезпечна крива</translation>
    </message>
    <message>
      <location filename="../algorithms/resection_map.py" />
      <source>Danger circle</source>
      <translation>Небезпечне коло</translation>
    </message>
    <message>
      <location filename="../algorithms/run/base.py" />
      <source>There is not enough memory for this job. Split it.</source>
      <translation>Для цього завдання бракує пам'яті. Поділіть його на частини.</translation>
    </message>
    <message>
      <location filename="../algorithms/run/base.py" />
      <source>1 Bring in data</source>
      <translation>1 Введення даних</translation>
    </message>
    <message>
      <location filename="../algorithms/run/base.py" />
      <source>2 Check the field work</source>
      <translation>2 Контроль польових робіт</translation>
    </message>
    <message>
      <location filename="../algorithms/run/base.py" />
      <source>3 Adjust</source>
      <translation>3 Вирівнювання</translation>
    </message>
    <message>
      <location filename="../algorithms/run/base.py" />
      <source>4 Plan</source>
      <translation>4 Проєктування</translation>
    </message>
    <message>
      <location filename="../algorithms/run/base.py" />
      <source>HTML files (*.html)</source>
      <translation>Файли HTML (*.html)</translation>
    </message>
    <message>
      <location filename="../algorithms/run/base.py" />
      <source>Report: {algorithm}</source>
      <translation>Звіт: {algorithm}</translation>
    </message>
    <message>
      <location filename="../algorithms/run/base.py" />
      <source>Verdict</source>
      <translation>Висновок</translation>
    </message>
    <message>
      <location filename="../algorithms/run/base.py" />
      <source>Findings</source>
      <translation>Зауваження</translation>
    </message>
    <message>
      <location filename="../algorithms/run/base.py" />
      <source>Status: passed, caution or failed</source>
      <translation>Стан: passed, caution або failed</translation>
    </message>
    <message>
      <location filename="../algorithms/run/drafts.py" />
      <source>The new rows for {table} are in the table {other}.</source>
      <translation>Нові рядки для {table} містяться в таблиці {other}.</translation>
    </message>
    <message>
      <location filename="../algorithms/run/drafts.py" />
      <source>only {found} of {count} rows arrived</source>
      <translation>записано лише {found} з {count} рядків</translation>
    </message>
    <message>
      <location filename="../algorithms/run/drafts.py" />
      <source>{file} lacks {count} rows, since its format holds none without a geometry. Save it as a GeoPackage.</source>
      <translation>У {file} бракує рядків: {count}, бо цей формат не зберігає рядків без геометрії. Збережіть як GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/run/job.py" />
      <source>{name} must be a number.</source>
      <translation>{name} має бути числом.</translation>
    </message>
    <message>
      <location filename="../algorithms/run/job.py" />
      <source>{name} must be a whole number.</source>
      <translation>Значення {name} має бути цілим числом.</translation>
    </message>
    <message>
      <location filename="../algorithms/run/job.py" />
      <source>The CRS “{crs}” is unknown. Give it as EPSG:32635, for example.</source>
      <translation>СК «{crs}» невідома. Задайте її, наприклад, як EPSG:32635.</translation>
    </message>
    <message>
      <location filename="../algorithms/run/job.py" />
      <source>local plane</source>
      <translation>умовна площина</translation>
    </message>
    <message>
      <location filename="../algorithms/run/job.py" />
      <source>CRS of the computation</source>
      <translation>СК обчислень</translation>
    </message>
    <message>
      <location filename="../algorithms/run/job.py" />
      <source>On import: {text}</source>
      <translation>Під час імпорту: {text}</translation>
    </message>
    <message>
      <location filename="../algorithms/run/job.py" />
      <source>There is no parameter {name}, so it is ignored. Check its spelling.</source>
      <translation>Параметра {name} не існує, тому його пропущено. Перевірте написання.</translation>
    </message>
    <message>
      <location filename="../algorithms/run/libraries.py" />
      <source>This algorithm needs the Python package {name}, which QGIS could not load ({reason}). Install it, and restart QGIS. {remedy}</source>
      <translation>Цьому алгоритму потрібен пакет Python {name}, який QGIS не зміг завантажити ({reason}). Установіть його й перезапустіть QGIS. {remedy}</translation>
    </message>
    <message>
      <location filename="../algorithms/run/libraries.py" />
      <source>Open the OSGeo4W Shell from the Start menu, and run: python -m pip install {name}</source>
      <translation>Відкрийте OSGeo4W Shell з меню «Пуск» і виконайте: python -m pip install {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/run/libraries.py" />
      <source>The current QGIS installer for macOS includes it, so update QGIS.</source>
      <translation>Він входить до поточного інсталятора QGIS для macOS, тож оновіть QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/run/libraries.py" />
      <source>In a terminal, run: {command}</source>
      <translation>Виконайте в терміналі: {command}</translation>
    </message>
    <message>
      <location filename="../algorithms/run/overwriting.py" />
      <source>{output} would overwrite {other} in {file}. Choose another file, or another table.</source>
      <translation>{output} перезаписав би {other} у {file}. Виберіть інший файл або іншу таблицю.</translation>
    </message>
    <message>
      <location filename="../algorithms/run/overwriting.py" />
      <source>The folder for {output} does not exist: {folder}</source>
      <translation>Теки для результату «{output}» не існує: {folder}</translation>
    </message>
    <message>
      <location filename="../algorithms/run/overwriting.py" />
      <source>it is a folder</source>
      <translation>це тека</translation>
    </message>
    <message>
      <location filename="../algorithms/run/overwriting.py" />
      <source>{output} would overwrite the layer “{layer}”, which has unsaved edits. Save or discard them, or choose another file.</source>
      <translation>{output} перезаписав би шар «{layer}», який має незбережені зміни. Збережіть чи скасуйте їх або виберіть інший файл.</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Stake-out elements and accuracy</source>
      <translation>Розмічувальні елементи й точність винесення</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>survey,stake-out,stakeout,setting out,layout,polar,offset,alignment,field sheet,Gozhiy</source>
      <translation>survey,stake-out,stakeout,setting out,layout,polar,offset,alignment,field sheet,Gozhiy,геодезія,винесення в натуру,розмічування,розбивка,полярний спосіб,перпендикуляри,створ,польова відомість,Гожий</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Computes how to set out each design point from your base lines, and how accurately it will be marked: by the &lt;b&gt;polar&lt;/b&gt; method, by rectangular &lt;b&gt;offsets&lt;/b&gt;, and by &lt;b&gt;alignment&lt;/b&gt; for points on a line.
Draw a base line between any two control points that see each other. Either end may serve as the station, with the other as its backsight. Each point gets the best method and station, and a verdict against the tolerance. The report ends with a &lt;b&gt;field sheet&lt;/b&gt;.
Centring, marking and control errors are zero until you give them, under the advanced parameters. Distances are on the grid until you give a scale factor. Obstacles are not considered.</source>
      <translation>Обчислює, як винести в натуру кожну проєктну точку від ваших базисів і з якою точністю її буде закріплено: &lt;b&gt;полярним&lt;/b&gt; способом, способом &lt;b&gt;перпендикулярів&lt;/b&gt; і &lt;b&gt;створним&lt;/b&gt; способом для точок на лінії.
Накресліть базис між будь-якими двома вихідними пунктами із взаємною видимістю. Станцією може бути будь-який його кінець, тоді другий є задньою точкою. Для кожної точки добираються найкращі спосіб і станція та дається висновок щодо допуску. Звіт завершує &lt;b&gt;польова відомість&lt;/b&gt;.
Похибки центрування, фіксації та вихідних пунктів дорівнюють нулю, доки ви не задасте їх у додаткових параметрах. Відстані подано на площині проєкції, доки не задано масштабний коефіцієнт. Перешкоди не враховуються.</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Design points</source>
      <translation>Проєктні точки</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>The points to set out: a point layer, or a table with e and n.</source>
      <translation>Точки для винесення в натуру: точковий шар або таблиця з полями e і n.</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Base lines</source>
      <translation>Базиси</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Each vertex is a control point. The fields station and target, or stations, name them.</source>
      <translation>Кожна вершина — вихідний пункт. Їхні назви задають поля station і target або stations.</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>They give their names and exact positions to the vertices of the base lines.</source>
      <translation>Вершини базисів отримують від них назви й точні координати.</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Tolerance of a point's position (mm)</source>
      <translation>Допуск положення точки (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>The best for each point</source>
      <translation>Найкращий для кожної точки</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Polar</source>
      <translation>Полярний</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Rectangular offsets</source>
      <translation>Спосіб перпендикулярів</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Alignment</source>
      <translation>Створний</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Combined scale factor, grid ÷ ground</source>
      <translation>Сумарний масштабний коефіцієнт, проєкція ÷ місцевість</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Turns the distances into those on the ground. Give 1 if the instrument applies it.</source>
      <translation>Переводить відстані у відстані на місцевості. Задайте 1, якщо його враховує прилад.</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Unless it is gon, the layers hold decimal degrees and the field sheet shows ° ′ ″.</source>
      <translation>Якщо вибрано не гони, шари містять десяткові градуси, а польова відомість — ° ′ ″.</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Stake-out points</source>
      <translation>Точки винесення</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Stake-out lines</source>
      <translation>Лінії винесення</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Stake-out stations</source>
      <translation>Станції винесення</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Points computed</source>
      <translation>Обчислено точок</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Points over the tolerance</source>
      <translation>Точок поза допуском</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Points not computed</source>
      <translation>Необчислених точок</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>The better end of the base line</source>
      <translation>Кращий кінець базису</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>The station</source>
      <translation>Станція</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>The backsight</source>
      <translation>Задня точка</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>A distant mark</source>
      <translation>Віддалений орієнтир</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Gozhiy's formula holds for a distant mark in line. A nearer sight adds to the error.</source>
      <translation>Формула Гожого чинна для віддаленого орієнтира у створі. Коротше візування збільшує похибку.</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Offsets: turn the right angle from</source>
      <translation>Перпендикуляри: орієнтир для прямого кута</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Empty: the SD of an angle.</source>
      <translation>Порожньо: СКП кута.</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Of each coordinate.</source>
      <translation>Кожної координати.</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>SD of lining in a point (″)</source>
      <translation>СКП встановлення точки у створ (″)</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>SD of the right angle of an offset (″)</source>
      <translation>СКП побудови прямого кута перпендикуляра (″)</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>SD of centring the backsight target (mm)</source>
      <translation>СКП центрування візирної цілі на задній точці (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>SD of the control points (mm)</source>
      <translation>СКП вихідних пунктів (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Position error of marking a point (mm)</source>
      <translation>СКП фіксації точки (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Include the plumbing of the pole.</source>
      <translation>Врахуйте й невертикальність віхи.</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Alignment: largest offset to neglect (mm)</source>
      <translation>Створ: найбільше відхилення, яким можна знехтувати (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>It counts towards the error.</source>
      <translation>Воно враховується в похибці.</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Longest distance to lay off (CRS units)</source>
      <translation>Найбільша відстань відкладання (в одиницях СК)</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Empty: no limit.</source>
      <translation>Порожньо: без обмеження.</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>A vertex of a base line is the point within this distance.</source>
      <translation>Вершина базису ототожнюється з пунктом у межах цієї відстані.</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Not computed</source>
      <translation>Не обчислено</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Offsets</source>
      <translation>Перпендикуляри</translation>
    </message>
    <message>
      <location filename="../algorithms/stakeout.py" />
      <source>Not occupied</source>
      <translation>Без встановлення приладу</translation>
    </message>
    <message>
      <location filename="../algorithms/traverse_accuracy.py" />
      <source>Accuracy of traverses</source>
      <translation>Точність ходів</translation>
    </message>
    <message>
      <location filename="../algorithms/traverse_accuracy.py" />
      <source>survey,traverse,accuracy,error,propagation,misclosure,weakest,longest,design,Kostetska</source>
      <translation>survey,traverse,accuracy,error,propagation,misclosure,weakest,longest,design,Kostetska,геодезія,хід,точність,похибка,накопичення похибок,нев'язка,найслабший пункт,гранична довжина,проєкт,Костецька</translation>
    </message>
    <message>
      <location filename="../algorithms/traverse_accuracy.py" />
      <source>Predicts how well each traverse will close and how good its points will be. A drawn line is enough, with a vertex at each station.
&lt;b&gt;t&lt;/b&gt; and &lt;b&gt;u&lt;/b&gt; are Kostetska's standard errors of the &lt;i&gt;misclosure&lt;/i&gt;, along and across a straight traverse. Beside them stand rigorous values for the line as drawn: the end misclosure, the weakest adjusted point, and the end of an open traverse.
It also gives the longest traverse that the tolerance allows, and whether angles or distances limit it. Take the tolerance from your own specification.</source>
      <translation>Прогнозує нев'язки кожного ходу й точність його пунктів. Досить накресленої лінії з вершиною на кожній станції.
&lt;b&gt;t&lt;/b&gt; і &lt;b&gt;u&lt;/b&gt; — це СКП поздовжньої та поперечної &lt;i&gt;нев'язки&lt;/i&gt; прямолінійного ходу за Костецькою. Поряд наведено строгі значення для накресленої лінії: нев'язку в кінці, похибки найслабшого пункту після вирівнювання та кінця висячого ходу.
Також визначає граничну довжину ходу за допуском і те, що її обмежує: кути чи відстані. Допуск беріть зі своїх технічних вимог.</translation>
    </message>
    <message>
      <location filename="../algorithms/traverse_accuracy.py" />
      <source>Allowed relative misclosure, 1 : N</source>
      <translation>Допустима відносна нев'язка, 1 : N</translation>
    </message>
    <message>
      <location filename="../algorithms/traverse_accuracy.py" />
      <source>0 sets no limit.</source>
      <translation>0 — без обмеження.</translation>
    </message>
    <message>
      <location filename="../algorithms/traverse_accuracy.py" />
      <source>Allowed misclosure (mm)</source>
      <translation>Допустима нев'язка (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/traverse_accuracy.py" />
      <source>With both limits, the stricter counts.</source>
      <translation>Якщо задано обидва допуски, діє суворіший.</translation>
    </message>
    <message>
      <location filename="../algorithms/traverse_accuracy.py" />
      <source>This many standard errors of the misclosure must fit within the tolerance.</source>
      <translation>Стільки СКП нев'язки має вміщатися в допуск.</translation>
    </message>
    <message>
      <location filename="../algorithms/traverse_accuracy.py" />
      <source>Traverse accuracy</source>
      <translation>Точність ходів</translation>
    </message>
    <message>
      <location filename="../algorithms/traverse_accuracy.py" />
      <source>Errors of the adjusted vertices</source>
      <translation>Похибки вирівняних вершин</translation>
    </message>
    <message>
      <location filename="../algorithms/traverse_accuracy.py" />
      <source>Traverses computed</source>
      <translation>Обчислено ходів</translation>
    </message>
    <message>
      <location filename="../algorithms/traverse_accuracy.py" />
      <source>Traverses over the tolerance</source>
      <translation>Ходів поза допуском</translation>
    </message>
    <message>
      <location filename="../algorithms/traverse_accuracy.py" />
      <source>Lines not computed</source>
      <translation>Необчислених ліній</translation>
    </message>
    <message>
      <location filename="../algorithms/traverse_accuracy.py" />
      <source>Within tolerance only if tied at both ends</source>
      <translation>У допуску лише за прив'язки обох кінців</translation>
    </message>
    <message>
      <location filename="../algorithms/traverse_accuracy.py" />
      <source>Vertex</source>
      <translation>Вершина</translation>
    </message>
    <message>
      <location filename="../algorithms/traverse_accuracy.py" />
      <source>Weakest point</source>
      <translation>Найслабший пункт</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/adjust.py" />
      <source>The confidence must lie between 0 and 1, such as 0.95.</source>
      <translation>Довірча ймовірність має бути між 0 і 1, наприклад 0.95.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/adjust.py" />
      <source>Without redundancy there is no a posteriori σ₀, so the standard deviations are a priori.</source>
      <translation>Без надлишкових вимірів апостеріорної сигми0 немає, тому СКП апріорні.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/adjust.py" />
      <source>The {value} is held, but the control and the other held observations already fix it, {miss} away. Correct it, or let it be adjusted: clear “hold” and give it a standard deviation.</source>
      <translation>Вимір «{value}» твердий, але його вже визначають вихідні пункти та інші тверді виміри, з розбіжністю {miss}. Виправте його або дозвольте вирівнювати: очистьте «hold» і задайте СКП.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/adjust.py" />
      <source>The held {value} adds nothing: the control and the other held observations already fix it, {miss} away.</source>
      <translation>Твердий вимір «{value}» нічого не додає: його вже визначають вихідні пункти та інші тверді виміри, з розбіжністю {miss}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/datum_points.py" />
      <source>Datum point {point} lies {size} from its given coordinates, judged by the other datum points. It drags the whole network along.</source>
      <translation>Пункт датуму {point} лежить за {size} від заданих координат, якщо судити з інших пунктів датуму. Він тягне за собою всю мережу.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/datum_points.py" />
      <source>Check its coordinates, or clear its “datum”.</source>
      <translation>Перевірте його координати або очистьте його поле «datum».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/misnamed.py" />
      <source>The sights from {named} fit point {other}: the station's name may be wrong.</source>
      <translation>Виміри зі станції {named} відповідають пункту {other}: назва станції може бути хибною.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/misnamed.py" />
      <source>Check the field book, and change the station to {other}.</source>
      <translation>Перевірте польовий журнал і змініть станцію на {other}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/misnamed.py" />
      <source>At {station}, the sights to {named} and {other} each fit the other point.</source>
      <translation>На станції {station} кожен із вимірів на {named} і {other} відповідає іншому з цих пунктів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/misnamed.py" />
      <source>Check the field book, and swap their names.</source>
      <translation>Перевірте польовий журнал і поміняйте їхні назви місцями.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/misnamed.py" />
      <source>The sight {station} – {named} (row {row}) fits point {other}: the target's name may be wrong.</source>
      <translation>Вимір {station} – {named} (рядок {row}) відповідає пункту {other}: назва цілі може бути хибною.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/misnamed.py" />
      <source>Check the field book, and change the target to {other}.</source>
      <translation>Перевірте польовий журнал і змініть ціль на {other}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/misnamed.py" />
      <source>The control fits if {point} and {other} change places.</source>
      <translation>Вихідні пункти узгоджуються, якщо поміняти місцями {point} і {other}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/misnamed.py" />
      <source>Their names may be swapped, in the field book or in the list of control.</source>
      <translation>Можливо, їхні назви переплутано в польовому журналі або в каталозі вихідних пунктів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/unchecked.py" />
      <source>These stations are unchecked: {points}. A mistake in these observations would not show: {values}.</source>
      <translation>Ці станції не мають контролю: {points}. Помилку в цих вимірах не було б видно: {values}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/unchecked.py" />
      <source>Close the traverse or the levelling on control, or add a sight across.</source>
      <translation>Замкніть хід чи нівелювання на вихідний пункт або додайте поперечний вимір.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/unchecked.py" />
      <source>The network hangs on one control point, so a wrong unit, scale or orientation would not show.</source>
      <translation>Мережа спирається на один вихідний пункт, тож хибної одиниці, масштабу чи орієнтування не було б видно.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/unchecked.py" />
      <source>Tie it to a second control point.</source>
      <translation>Прив'яжіть її до другого вихідного пункту.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/unchecked.py" />
      <source>The side shot {point} lies {size} from {other}.</source>
      <translation>Пікет {point} лежить за {size} від {other}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/unchecked.py" />
      <source>If they are one point, change the target to {other}, so that the sight checks it.</source>
      <translation>Якщо це один пункт, змініть ціль на {other}, щоб вимір його контролював.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>The observations put control point {point} at the coordinates of {other}.</source>
      <translation>За вимірами вихідний пункт {point} має координати пункту {other}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>The data cannot tell this from the other causes of the same rank.</source>
      <translation>Дані не дають змоги відрізнити цю причину від інших того самого рангу.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>There are more of them than are listed.</source>
      <translation>Їх більше, ніж наведено.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>They put {point} up to {size} apart in height: levelling to it would decide.</source>
      <translation>Висота пункту {point} за ними різниться до {size}: вирішило б нівелювання до нього.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>They put {point} up to {size} apart: a sight to it from another station would decide.</source>
      <translation>Положення пункту {point} за ними різниться до {size}: вирішив би вимір на нього з іншої станції.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>The angle between these is off by {size}: {values}.</source>
      <translation>Кут між цими напрямками хибний на {size}: {values}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>The {value} is off by {size}.</source>
      <translation>Вимір {value} хибний на {size}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>Check it in the field book. Correct it, measure it again, or exclude it.</source>
      <translation>Перевірте його в польовому журналі. Виправте, переміряйте або виключіть його.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>At {station}, the directions from row {row} on are off by half a circle, as readings in face two are.</source>
      <translation>На станції {station} напрямки, починаючи з рядка {row}, відрізняються на пів кола, як відліки при другому крузі.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source> or the </source>
      <translation> або </translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>The {value} is off by half a circle, as a reading in face two is.</source>
      <translation>Вимір {value} відрізняється на пів кола, як відлік при другому крузі.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>Add or subtract 180°.</source>
      <translation>Додайте або відніміть 180°.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>The instrument height at {station} (from row {row}) is booked as {booked:.3f} m, but the sights fit {found:.3f} m.</source>
      <translation>Висоту приладу на станції {station} (з рядка {row}) записано як {booked:.3f} м, але вимірам відповідає {found:.3f} м.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>Check hi in the field book.</source>
      <translation>Перевірте hi в польовому журналі.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>The target height on the sight {station} – {point} (row {row}) is off by {size}.</source>
      <translation>Висота цілі у вимірі {station} – {point} (рядок {row}) хибна на {size}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>The target height at {point} is off by {size} in every sight to it.</source>
      <translation>Висота цілі на пункті {point} хибна на {size} в усіх вимірах на нього.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>Check ht in the field book.</source>
      <translation>Перевірте ht в польовому журналі.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>The instrument at {point} (from row {row}) stood {size} off its mark: {east} east, {north} north.</source>
      <translation>Прилад на станції {point} (з рядка {row}) стояв за {size} від центра: {east} на схід, {north} на північ.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>The target at {point} stood {size} off its mark: {east} east, {north} north.</source>
      <translation>Ціль на пункті {point} стояла за {size} від центра: {east} на схід, {north} на північ.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>Check that the right mark was used, and measure these sights again.</source>
      <translation>Перевірте, чи використано правильний центр, і повторіть ці виміри.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>At {station}, the orientation changes by {size} from row {row} on: the circle was moved, or the station was occupied again.</source>
      <translation>На станції {station} орієнтування змінюється на {size}, починаючи з рядка {row}: лімб зрушено або прилад установлено вдруге.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>Give these rows a “setup” of their own.</source>
      <translation>Дайте цим рядкам окреме значення «setup».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>Control point {point} has moved, or its height is wrong: the observations put it {size} away.</source>
      <translation>Вихідний пункт {point} змістився або його висота хибна: за вимірами різниця становить {size}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>Control point {point} has moved, or its position is wrong: the observations put it {size} away ({east} east, {north} north).</source>
      <translation>Вихідний пункт {point} змістився або його положення хибне: за вимірами він лежить за {size} ({east} на схід, {north} на північ).</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>Check its coordinates, or set its “control” to no.</source>
      <translation>Перевірте його координати або задайте в його полі «control» значення no.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>All distances</source>
      <translation>Усі відстані</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>The distances of {file}</source>
      <translation>Відстані з файлу {file}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>{distances} are off by {size}, as with a wrong prism constant.</source>
      <translation>{distances} хибні на {size}, як за неправильної сталої призми.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>Check the prism constant and correct them, or let the EDM's additive constant be an unknown.</source>
      <translation>Перевірте сталу призми й виправте їх або зробіть сталу світловіддалеміра невідомою.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>{distances} are off in scale by {ppm} ppm.</source>
      <translation>{distances} мають похибку масштабу {ppm} ppm.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>Check the reductions to the grid, the atmospheric (ppm) correction, and the unit of length.</source>
      <translation>Перевірте редукування на площину, атмосферну поправку (ppm) та одиницю довжини.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>All azimuths are off by {size}.</source>
      <translation>Усі дирекційні кути хибні на {size}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/diagnosis/wording.py" />
      <source>Azimuths count from grid north. Check whether these count from true or magnetic north.</source>
      <translation>Дирекційні кути відлічують від півночі сітки. Перевірте, чи ці не відлічено від істинної або магнітної півночі.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/fitting.py" />
      <source>Nothing gives the points a position, so only trigonometric heights are adjusted.</source>
      <translation>Планового положення пунктів ніщо не визначає, тому вирівняно лише тригонометричні висоти.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/fitting.py" />
      <source>The control has no height, so the network is adjusted in plan only. For heights, give it one.</source>
      <translation>Вихідні пункти не мають висот, тому мережу вирівняно лише в плані. Щоб отримати висоти, задайте хоча б одну.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/fitting.py" />
      <source>The adjustment does not converge, because of a gross mistake.</source>
      <translation>Вирівнювання не збігається через грубу помилку.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/fitting.py" />
      <source>it was given no weight, as a blunder</source>
      <translation>виміру надано нульову вагу через грубу похибку</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/fitting.py" />
      <source>it was rejected as a blunder</source>
      <translation>його відбраковано як грубу похибку</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/flattening.py" />
      <source>it cannot be reduced to the horizontal</source>
      <translation>вимір неможливо звести до горизонту</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/flattening.py" />
      <source>heights are not adjusted</source>
      <translation>висоти не вирівнюються</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/flattening.py" />
      <source>positions are not adjusted</source>
      <translation>планове положення не вирівнюється</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/plumb.py" />
      <source>Taken as plumb sights, which put one point over another: {values}.</source>
      <translation>Прийнято за прямовисні виміри, які ставлять один пункт над іншим: {values}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/plumb.py" />
      <source>a plumb sight has no direction</source>
      <translation>прямовисний вимір не має напрямку</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/remarks.py" />
      <source>position</source>
      <translation>положення</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/remarks.py" />
      <source>height</source>
      <translation>висота</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/remarks.py" />
      <source>The observations do not determine the {what} of these points: {points}. Check their names, or add observations to them.</source>
      <translation>З вимірів не визначається {what} цих пунктів: {points}. Перевірте їхні назви або додайте виміри до них.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/remarks.py" />
      <source>Distant marks, which only orient the angles to them: {points}.</source>
      <translation>Орієнтирні пункти, які лише орієнтують кути на них: {points}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/remarks.py" />
      <source>No observation in use depends on these points: {points}.</source>
      <translation>Від цих пунктів не залежить жоден врахований вимір: {points}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/remarks.py" />
      <source>These points are barely determined, so that even their ellipses are unreliable: {points}. If their sights are nearly in line or on one circle, add one across them; otherwise they need firmer control.</source>
      <translation>Ці пункти визначено так слабко, що ненадійні навіть їхні еліпси: {points}. Якщо візування на них майже у створі або на одному колі, додайте поперечне; інакше потрібна надійніша прив'язка до вихідних пунктів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/remarks.py" />
      <source>Free network with defect {defect} ({freedoms}). The datum is the least shift of: {points}.</source>
      <translation>Вільна мережа з дефектом {defect} ({freedoms}). Датум задано найменшим зміщенням пунктів: {points}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/remarks.py" />
      <source>Too few points have coordinates to place the network, so its coordinates are local.</source>
      <translation>Пунктів із координатами замало, щоб розмістити мережу, тому її координати умовні.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/remarks.py" />
      <source>Nothing gives the network a scale: its size is arbitrary. Add a distance.</source>
      <translation>Ніщо не задає масштабу мережі: її розмір довільний. Додайте відстань.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/remarks.py" />
      <source>The network falls into separate free parts. Each has its own datum, so do not compare them.</source>
      <translation>Мережа розпадається на окремі вільні частини. Кожна має власний датум, тому не порівнюйте їх.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/remarks.py" />
      <source>The coordinates of the datum points do not fit the measured shape, so the network is poorly placed: {point} moves by {shift:.2f} m. Check them, and that east and north are not swapped.</source>
      <translation>Координати пунктів датуму не відповідають виміряній формі, тому мережу розміщено погано: {point} зміщується на {shift:.2f} m. Перевірте їх, а також чи не переплутано схід і північ.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/sensitivity.py" />
      <source>The network does not determine the EDM's unknowns. A scale needs distances between at least two control points, and a constant needs redundant distances of different lengths.</source>
      <translation>Мережа не визначає невідомих віддалеміра. Для масштабу потрібні відстані щонайменше між двома вихідними пунктами, а для сталої — надлишкові відстані різної довжини.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/site_heights.py" />
      <source>Distances cannot be reduced without heights. Give the points heights, or set the site's height (SITE_HEIGHT).</source>
      <translation>Без висот відстані редукувати неможливо. Задайте висоти пунктів або висоту ділянки робіт (SITE_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/site_heights.py" />
      <source>Distances are reduced from heights of {low:.0f} to {high:.0f} m.</source>
      <translation>Відстані редуковано з висот від {low:.0f} до {high:.0f} м.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/site_heights.py" />
      <source>These points have no height, so their distances are reduced from the mean height, {height:.0f} m: {points}. Each 6 m of error in it makes 1 ppm.</source>
      <translation>Ці пункти не мають висоти, тому їхні відстані редуковано із середньої висоти {height:.0f} m: {points}. Кожні 6 m її похибки дають 1 ppm.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/site_heights.py" />
      <source>The site's height is {site:.0f} m, but the points' own heights, about {own:.0f} m, come first in the reductions. If those are on an assumed datum, add the difference to GEOID_HEIGHT.</source>
      <translation>Висота ділянки — {site:.0f} м, але в редукціях перевагу мають власні висоти пунктів, близько {own:.0f} м. Якщо вони в умовній системі висот, додайте різницю до GEOID_HEIGHT.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/slips.py" />
      <source>The data fit far better (σ₀ {sigma0:.2f}) if {slip}.</source>
      <translation>Дані узгоджуються значно краще (σ₀ {sigma0:.2f}), якщо {slip}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/slips.py" />
      <source>the angles are in {unit}</source>
      <translation>одиниця кутів — {unit}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/slips.py" />
      <source>Set the unit of angles to that.</source>
      <translation>Задайте цю одиницю кутів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/slips.py" />
      <source>the angles were measured the other way round (right for left, or anticlockwise)</source>
      <translation>кути виміряно в протилежний бік (праві замість лівих або проти годинникової стрілки)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/slips.py" />
      <source>Set “side”, or swap backsight and target.</source>
      <translation>Задайте «side» або поміняйте місцями задній пункт і ціль.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/slips.py" />
      <source>east and north of the points are swapped</source>
      <translation>схід і північ пунктів переплутано</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/slips.py" />
      <source>Exchange them.</source>
      <translation>Поміняйте їх місцями.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/slips.py" />
      <source>A height difference is the target's height less the station's.</source>
      <translation>Перевищення — це висота цілі мінус висота станції.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/slips.py" />
      <source>the height differences have the wrong sign</source>
      <translation>перевищення мають протилежний знак</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/slips.py" />
      <source>Set the unit of the lengths.</source>
      <translation>Задайте одиницю довжин.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/slips.py" />
      <source>the measured lengths are in feet</source>
      <translation>виміряні довжини подано у футах</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/adjustment/slips.py" />
      <source>the measured lengths are in metres but were read as feet, or the coordinates are in feet</source>
      <translation>виміряні довжини подано в метрах, але прочитано як фути, або координати подано у футах</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/checking.py" />
      <source>In these triangles one side is longer than the other two together: {triangles}. Unless the points are in line, one of the distances is wrong.</source>
      <translation>У цих трикутниках одна сторона довша за суму двох інших: {triangles}. Якщо пункти не у створі, одна з відстаней помилкова.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/checking.py" />
      <source>These triangles are degenerate, with an angle under 1°, so the sine and cosine rules are not used in them: {triangles}. Other conditions check their observations.</source>
      <translation>Ці трикутники вироджені, з кутом менше 1°, тому теореми синусів і косинусів до них не застосовано: {triangles}. Їхні виміри контролюються іншими умовами.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/checking.py" />
      <source>No positions were found that fit most of the observations, so the figures may be drawn in the wrong place, and some may fail for that reason alone. Give the new points rough positions, with “control” set to no, or correct those given, and rerun.</source>
      <translation>Не знайдено координат, що відповідали б більшості вимірів, тому фігури може бути накреслено не на своєму місці, а деякі умови можуть не виконуватися лише через це. Задайте визначуваним пунктам наближені координати зі значенням no в полі «control» або виправте задані й запустіть знову.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/checking.py" />
      <source>Slope distances and zenith angles ({count} observations, from row {row} on) are not covered by the named conditions: only repeats and general conditions check them.</source>
      <translation>Похилі відстані та зенітні відстані (вимірів: {count}, починаючи з рядка {row}) не входять до іменованих умов: їх контролюють лише повторні виміри й загальні умови.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/checking.py" />
      <source>The held {value} is not checked: the control and other held observations already fix it.</source>
      <translation>Твердий вимір «{value}» не перевіряється: його вже визначають вихідні пункти та інші тверді виміри.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/correlates.py" />
      <source>The adjustment by correlates does not converge, which points to a gross blunder. Find it with “Condition equations”, or choose the parametric method.</source>
      <translation>Вирівнювання корелатним способом не збігається, що вказує на дуже грубу похибку. Знайдіть її алгоритмом «Умовні рівняння» або виберіть параметричний спосіб.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/counting.py" />
      <source>All conditions</source>
      <translation>Усі умови</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/counting.py" />
      <source>observations − rank = {n} − {rank}</source>
      <translation>виміри − ранг = {n} − {rank}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/counting.py" />
      <source>angular elements − sides to be oriented = {given} − {sides}</source>
      <translation>кутові елементи − сторони, які треба зорієнтувати = {given} − {sides}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/counting.py" />
      <source>Angular</source>
      <translation>Кутові</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/counting.py" />
      <source>all − angular = {all} − {angular}</source>
      <translation>усі − кутові = {all} − {angular}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/counting.py" />
      <source>Linear</source>
      <translation>Лінійні</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/counting.py" />
      <source>two-way sides − their points + pieces = {a} − {b} + {c}</source>
      <translation>суцільні сторони − їхні пункти + частини = {a} − {b} + {c}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/counting.py" />
      <source>Figure, with closed loops</source>
      <translation>Умови фігур, із замкненими полігонами</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/counting.py" />
      <source>sides − 2 × points + 3 = {sides} − 2 × {points} + 3</source>
      <translation>сторони − 2 × пункти + 3 = {sides} − 2 × {points} + 3</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/counting.py" />
      <source>Central and quadrilateral</source>
      <translation>Центральних систем і чотирикутників</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/counting.py" />
      <source>Pole</source>
      <translation>Полюсна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/counting.py" />
      <source>known sides − 1 = {count} − 1</source>
      <translation>відомі сторони − 1 = {count} − 1</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/counting.py" />
      <source>Base</source>
      <translation>Базис</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/counting.py" />
      <source>Azimuth</source>
      <translation>Дирекційний кут</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/counting.py" />
      <source>known bearings − 1 = {count} − 1</source>
      <translation>відомі дирекційні кути − 1 = {count} − 1</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/counting.py" />
      <source>2 × (groups of fixed points − 1) = 2 × ({count} − 1)</source>
      <translation>2 × (групи твердих пунктів − 1) = 2 × ({count} − 1)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/counting.py" />
      <source>Coordinate</source>
      <translation>Координатна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/finding.py" />
      <source>The geometry is too weak to tell the independent conditions apart. Run “Adjust network” by the parametric method, which names the weak points, and add sights to them or leave them out.</source>
      <translation>Геометрія надто слабка, щоб виділити незалежні умови. Запустіть «Вирівняти мережу» параметричним способом, який назве слабкі пункти, і додайте візування на них або вилучіть їх.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/junctions.py" />
      <source>east of {point}</source>
      <translation>координата E пункту {point}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/junctions.py" />
      <source>north of {point}</source>
      <translation>координата N пункту {point}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/conditions/junctions.py" />
      <source>azimuth {a} – {b}</source>
      <translation>дирекційний кут {a} – {b}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/exports/gama.py" />
      <source>Written: {points} points and {values} observations.</source>
      <translation>Записано пунктів: {points}, виміряних величин: {values}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/exports/gama.py" />
      <source>The name {name!r} holds a control character, which XML cannot. Rename the point.</source>
      <translation>Назва {name!r} містить керівний символ, неприпустимий у XML. Перейменуйте пункт.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/exports/gama.py" />
      <source>gama-local cannot hold correlations between different direction sets, or between sights, height differences, vectors and positions: {values}. Export without the correlations.</source>
      <translation>gama-local не підтримує кореляцій між різними прийомами напрямків, а також між візуваннями, перевищеннями, векторами й координатами: {values}. Експортуйте без кореляцій.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/exports/gama.py" />
      <source>gama-local takes east and north only together, and a vector only with all three components: {value}.</source>
      <translation>gama-local приймає схід і північ лише разом, а вектор — лише з усіма трьома складовими: {value}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/exports/gama.py" />
      <source>Excluded observations are not in the file: {count}.</source>
      <translation>Вилучені виміри не записано у файл: {count}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/exports/gama.py" />
      <source>gama-local has no held observations, so they get a tiny standard deviation. GeoNet reads them back as held.</source>
      <translation>У gama-local немає твердих вимірів, тому їм надано дуже малу СКП. GeoNet знову прочитає їх як тверді.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/exports/gama.py" />
      <source>GNU Gama will drop the sights to the distant marks {points}. GeoNet reads them back.</source>
      <translation>GNU Gama відкине візування на віддалені орієнтири {points}. GeoNet їх прочитає.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/exports/gama.py" />
      <source>GNU Gama cannot hold only east or only north, as of {points}. GeoNet reads it back.</source>
      <translation>GNU Gama не може зафіксувати лише схід або лише північ, як у пунктів {points}. GeoNet це прочитає.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/exports/saving.py" />
      <source>{file} cannot be written: {reason}. Check that the drive has room, and that no other program has the file open.</source>
      <translation>Не вдається записати {file}: {reason}. Перевірте, чи є місце на диску і чи не відкрито файл в іншій програмі.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/exports/saving.py" />
      <source>it is read-only</source>
      <translation>він доступний лише для читання</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/exports/saving.py" />
      <source>{file} could not be put back. Its earlier content is in {copy}.</source>
      <translation>Не вдалося відновити {file}. Його попередній вміст збережено в {copy}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/aliases.py" />
      <source>Alias</source>
      <translation>Синонім</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/aliases.py" />
      <source>Point</source>
      <translation>Пункт</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/aliases.py" />
      <source>Aliases: the table needs the fields “alias” and “id”. Its fields are: {fields}.</source>
      <translation>Синоніми: таблиця повинна мати поля «alias» та «id». Її поля: {fields}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/aliases.py" />
      <source>none</source>
      <translation>немає</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/aliases.py" />
      <source>it needs both an alias and an id. Fill in the other.</source>
      <translation>потрібні і alias, і id. Заповніть те, чого бракує.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/aliases.py" />
      <source>{alias} already stands for {name}. Delete one row.</source>
      <translation>{alias} уже позначає {name}. Видаліть один рядок.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/aliases.py" />
      <source>The aliases of {name} run in a circle. Delete one of them.</source>
      <translation>Синоніми пункту {name} посилаються один на одного по колу. Видаліть один із них.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/aliases.py" />
      <source>Aliases applied: {aliases}.</source>
      <translation>Застосовано синоніми: {aliases}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/aliases.py" />
      <source>These aliases are not in the job: {names}. Check their spelling.</source>
      <translation>Цих синонімів немає у проєкті: {names}. Перевірте їх написання.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/assembly.py" />
      <source>The job has more than {count} observations. Split it.</source>
      <translation>Кількість вимірів у проєкті перевищує {count}. Розділіть його.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/assembly.py" />
      <source>No observation and no point was found. Check that this is the right file.</source>
      <translation>Не знайдено ні вимірів, ні пунктів. Перевірте, чи це той файл.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/assembly.py" />
      <source>The job holds points, but no observations.</source>
      <translation>Проєкт містить пункти, але не містить вимірів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/assembly.py" />
      <source>Imported {points} points and {rows} rows of observations.</source>
      <translation>Імпортовано пунктів: {points}, рядків вимірів: {rows}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/assembly.py" />
      <source>{kind}: {count} (from line {line})</source>
      <translation>{kind}: {count} (з рядка {line})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/assembly.py" />
      <source>This is {format}, but it holds no observation and no coordinates. Records skipped: {skipped}. Export the job with its raw measurements.</source>
      <translation>Це {format}, але файл не містить ні вимірів, ні координат. Пропущено записи: {skipped}. Експортуйте проєкт із необробленими вимірами.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/assembly.py" />
      <source>Read as {format}.</source>
      <translation>Прочитано як {format}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/assembly.py" />
      <source>Units: {units}.</source>
      <translation>Одиниці: {units}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/assembly.py" />
      <source>Records read: {read}.</source>
      <translation>Прочитано записи: {read}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/assembly.py" />
      <source>Records skipped: {skipped}.</source>
      <translation>Пропущено записи: {skipped}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/assembly.py" />
      <source>The sights have no distances.</source>
      <translation>Візування не мають відстаней.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/assembly.py" />
      <source>The coordinates are in {unit}, but the CRS is in {crs}. Converting them changes their figures by up to {shift:.3f} ft. Check the CRS and the file's unit.</source>
      <translation>Одиниці координат ({unit}) відрізняються від одиниць системи координат ({crs}). Перерахунок змінює їхні значення на величину до {shift:.3f} ft. Перевірте систему координат і одиниці файлу.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/assembly.py" />
      <source>Some sights have no station record. Their stations are named after the line where they start: {names}. Give the real names in the alias table, or as the first station.</source>
      <translation>Деякі візування не мають запису станції. Їхні станції названо за рядком, з якого вони починаються: {names}. Задайте справжні назви в таблиці синонімів або як першу станцію.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/assembly.py" />
      <source>No levelled point is named {names}.</source>
      <translation>Серед пронівельованих пунктів немає таких назв: {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/assembly.py" />
      <source>Some points have no name, or that of their own station. They are named after their line: {names}. Correct them in the layers.</source>
      <translation>Деякі пункти не мають назви або мають назву власної станції. Їх названо за номером рядка: {names}. Виправте їх у шарах.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/assembly.py" />
      <source>The sights in lines {lines} hold no measurement, and are not used.</source>
      <translation>Візування в рядках {lines} не містять вимірів, тому їх не враховано.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/averaging.py" />
      <source>Pointings to one target disagree grossly, and were not averaged together: {sights}. Check the names. Where most pointings agree, the others are marked in the field “exclude”.</source>
      <translation>Наведення на одну ціль грубо розходяться, тому їх не усереднено разом: {sights}. Перевірте назви. Там, де більшість наведень узгоджується, решту позначено в полі «exclude».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/averaging.py" />
      <source>{count} pointings were averaged into {rows} rows.</source>
      <translation>Усереднено наведень: {count}; отримано рядків: {rows}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/averaging.py" />
      <source>{station} → {target} (lines {lines} against line {line})</source>
      <translation>{station} → {target} (рядки {lines} порівняно з рядком {line})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/averaging.py" />
      <source>Zenith angles</source>
      <translation>Зенітні відстані</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/averaging.py" />
      <source>Slope distances</source>
      <translation>Похилі відстані</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/averaging.py" />
      <source>Horizontal distances</source>
      <translation>Горизонтальні прокладення</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/averaging.py" />
      <source>{what}: the spread of a sight's pointings is typically {usual}, and at most {most} ({station} → {target}).</source>
      <translation>{what}: розкид наведень одного візування зазвичай становить {usual}, щонайбільше {most} ({station} → {target}).</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/averaging.py" />
      <source>Half the difference between the faces, {bias:+.1f}″, is not counted.</source>
      <translation>Піврізницю КЛ і КП, {bias:+.1f}″, не враховано.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/averaging.py" />
      <source>line {line} ({station} → {target}, {miss})</source>
      <translation>рядок {line} ({station} → {target}, {miss})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/averaging.py" />
      <source>{what}: these pointings lie far from the others to their target: {pointings}. They are in the means. To leave one out, keep the pointings raw and mark it in the field “exclude”.</source>
      <translation>{what}: ці наведення значно відхиляються від решти на ту саму ціль: {pointings}. Вони ввійшли в середні значення. Щоб вилучити наведення, імпортуйте без усереднення й позначте його в полі «exclude».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/averaging.py" />
      <source>Most sights are steeper than 60°. If the instrument counted vertical angles from the horizon, they are misread: export zenith angles.</source>
      <translation>Більшість візувань крутіші за 60°. Якщо прилад відлічував вертикальні кути від горизонту, їх прочитано неправильно: експортуйте зенітні відстані.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/averaging.py" />
      <source>Sights from {stations} lack an instrument or target height, which counts as 0. Fill in hi and ht, or adjust in plan only.</source>
      <translation>Для візувань зі станцій {stations} бракує висоти приладу або цілі, тому її прийнято за 0. Заповніть hi і ht або вирівнюйте лише в плані.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/carried_points.py" />
      <source>Not taken as control, since one file measures them before another gives their coordinates: {names}. If they are known, name the control points.</source>
      <translation>Не прийнято за вихідні, бо в одному файлі їх виміряно раніше, ніж в іншому задано їхні координати: {names}. Якщо вони відомі, назвіть вихідні пункти.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/carried_points.py" />
      <source>These points are given in one file and measured in another, and count as given only because that file comes first: {names}. Give the files in the order of the work, or name the control points.</source>
      <translation>Ці пункти задано в одному файлі й виміряно в іншому; заданими їх вважають лише тому, що той файл іде першим: {names}. Подайте файли в порядку робіт або назвіть вихідні пункти.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/field_book.py" />
      <source>{unit} (not stated in the file)</source>
      <translation>{unit} (у файлі не вказано)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/field_book.py" />
      <source>decimal degrees</source>
      <translation>десяткові градуси</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/field_book.py" />
      <source>degrees, minutes and seconds</source>
      <translation>градуси, мінути й секунди</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/field_book.py" />
      <source>gon</source>
      <translation>гони</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/field_book.py" />
      <source>angles in {unit}</source>
      <translation>кути — {unit}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/field_book.py" />
      <source>lengths in {unit}</source>
      <translation>довжини — {unit}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/field_book.py" />
      <source>lengths in feet, taken as {unit} (the file does not say which foot)</source>
      <translation>довжини у футах, прийнято: {unit} (у файлі не вказано, який саме фут)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/field_book.py" />
      <source>metres</source>
      <translation>метри</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/field_book.py" />
      <source>international feet</source>
      <translation>міжнародні фути</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/field_book.py" />
      <source>east before north</source>
      <translation>спочатку схід, потім північ</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/field_book.py" />
      <source>north before east</source>
      <translation>спочатку північ, потім схід</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/field_book.py" />
      <source>Line {line}: {text}</source>
      <translation>Рядок {line}: {text}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/file_log.py" />
      <source>{file} cannot be read: {reason}.</source>
      <translation>Не вдається прочитати {file}: {reason}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/point_list.py" />
      <source>The control points {names} are not in the job. Check the names.</source>
      <translation>У проєкті немає вихідних пунктів {names}. Перевірте назви.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/point_list.py" />
      <source>The control point {name} has no coordinates. Add a point list to the job.</source>
      <translation>Вихідний пункт {name} не має координат. Додайте до проєкту каталог координат.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/point_list.py" />
      <source>The job has no control, so it adjusts as a free network. To hold points, add a point list, or fill in their coordinates and the field “control”.</source>
      <translation>У проєкті немає вихідних пунктів, тому мережа вирівнюватиметься як вільна. Щоб зробити пункти твердими, додайте каталог координат або заповніть їхні координати й поле «control».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/point_list.py" />
      <source>{name} by {mm:.0f} mm {axes} ({taken} is taken, not {other})</source>
      <translation>{name} на {mm:.0f} mm {axes} (узято {taken}, а не {other})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/point_list.py" />
      <source>in height</source>
      <translation>за висотою</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/point_list.py" />
      <source>in plan</source>
      <translation>у плані</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/point_list.py" />
      <source>These points are given twice, and differ: {points}. They are held only if you name them as control.</source>
      <translation>Ці пункти задано двічі, і координати різняться: {points}. Їх буде зафіксовано, лише якщо ви назвете їх вихідними.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/point_list.py" />
      <source>The files differ on these points: {points}. A point list outranks a field file, and held coordinates outrank others. Check that the right ones were taken.</source>
      <translation>Файли розходяться щодо цих пунктів: {points}. Каталог пунктів має перевагу над польовим файлом, а зафіксовані координати над іншими. Перевірте, чи взято правильні.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/point_list.py" />
      <source>Taken as control, since their coordinates are given and not measured: {names}. If that is wrong, name the control points, or edit the field “control”.</source>
      <translation>Прийнято за вихідні, бо їхні координати задано, а не виміряно: {names}. Якщо це не так, вкажіть вихідні пункти або змініть поле «control».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/point_list.py" />
      <source>Released, since they are not among the control points that you named, though a file holds them: {names}.</source>
      <translation>Звільнено, бо їх немає серед названих вами вихідних пунктів, хоча у файлі їх зафіксовано: {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/rounds.py" />
      <source>the distance is negative. Correct the file.</source>
      <translation>відстань від'ємна. Виправте файл.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/rounds.py" />
      <source>the vertical angle is not a zenith angle. Check its unit, or export zenith angles.</source>
      <translation>вертикальний кут не є зенітною відстанню. Перевірте його одиницю або експортуйте зенітні відстані.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/rounds.py" />
      <source>At {station} the circle was set again, in lines {lines}.</source>
      <translation>На станції {station} лімб переставлено в рядках {lines}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/survey.py" />
      <source>Pointings averaged</source>
      <translation>Усереднено наведень</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/survey.py" />
      <source>Spread of directions (″)</source>
      <translation>Розкид напрямків (″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/survey.py" />
      <source>Spread of zenith angles (″)</source>
      <translation>Розкид зенітних відстаней (″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/survey.py" />
      <source>Spread of distances (mm)</source>
      <translation>Розкид відстаней (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/survey.py" />
      <source>File</source>
      <translation>Файл</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/survey.py" />
      <source>Line in the file</source>
      <translation>Рядок у файлі</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/turning_points.py" />
      <source>The names {names} recur at different heights, so they are taken as turning points, and the sections run through them. If one is a benchmark, give it a name of its own or list it as control.</source>
      <translation>Назви {names} повторюються на різних висотах, тому їх прийнято за зв'язувальні точки, і секції проходять через них. Якщо котрась є репером, дайте їй власну назву або вкажіть серед вихідних пунктів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/book/turning_points.py" />
      <source>The levelling passes {names} more than once, and each name is taken as one point. If the numbers were merely reused, list them as turning points.</source>
      <translation>Нівелювання проходить через {names} більше одного разу, і кожну назву прийнято за один пункт. Якщо номери просто використано повторно, вкажіть їх як зв'язувальні точки.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/dini.py" />
      <source>line starts</source>
      <translation>початки ходів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/dini.py" />
      <source>line ends and continuations</source>
      <translation>кінці та продовження ходів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/dini.py" />
      <source>notes</source>
      <translation>примітки</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/dini.py" />
      <source>cancelled records</source>
      <translation>скасовані записи</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/dini.py" />
      <source>single readings</source>
      <translation>окремі відліки</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/dini.py" />
      <source>starting heights</source>
      <translation>початкові висоти</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/dini.py" />
      <source>computed heights</source>
      <translation>обчислені висоти</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gama.py" />
      <source>The file holds {count} “network” elements. It must hold one.</source>
      <translation>Елементів «network» у файлі: {count}. Має бути один.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gama.py" />
      <source>These attributes are not read: {attributes}. Check their spelling.</source>
      <translation>Ці атрибути не читаються: {attributes}. Перевірте їх написання.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gama.py" />
      <source>“{name}” in line {line}</source>
      <translation>«{name}» у рядку {line}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gama.py" />
      <source>it must name two compass points at right angles, such as ne</source>
      <translation>треба вказати дві взаємно перпендикулярні сторони світу, наприклад ne</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gama.py" />
      <source>it must be left-handed or right-handed</source>
      <translation>має бути left-handed або right-handed</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gama.py" />
      <source>The file holds no observations.</source>
      <translation>Файл не містить вимірів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gama.py" />
      <source>points</source>
      <translation>пункти</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gama.py" />
      <source>values</source>
      <translation>значення</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gama.py" />
      <source>angles in gon, or in degrees where written as 12-55-51.7</source>
      <translation>кути в гонах або в градусах, якщо їх записано як 12-55-51.7</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gama.py" />
      <source>axes {axes}, turned to east and north</source>
      <translation>осі {axes}, приведені до сходу й півночі</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gama.py" />
      <source>point {name} has only one of x and y.</source>
      <translation>пункт {name} має лише одну з координат x і y.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gama.py" />
      <source>point {name} is given again, with another position.</source>
      <translation>пункт {name} задано повторно з іншими координатами.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gama.py" />
      <source>it must be xy, z or xyz</source>
      <translation>має бути xy, z або xyz</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gama.py" />
      <source>only an azimuth or a horizontal distance can be held.</source>
      <translation>твердими можуть бути лише дирекційний кут або горизонтальне прокладення.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gama.py" />
      <source>its group has {values} values, so with band {band} it needs dim {values} and {needed} numbers, but it has dim {size} and {found}.</source>
      <translation>значень у групі: {values}, тож для band {band} потрібно dim {values} і чисел: {needed}, а задано dim {size} і чисел: {found}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gama.py" />
      <source>a variance is not above zero.</source>
      <translation>одна з дисперсій не більша за нуль.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gama.py" />
      <source>Point {name} is fixed but lacks that coordinate, so it is taken as new.</source>
      <translation>Пункт {name} твердий, але не має цієї координати, тому його прийнято за визначуваний.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gama.py" />
      <source>The file neither fixes nor adjusts some observed coordinates of {points}. The values that need them are marked in the field “exclude”; clear it to use them.</source>
      <translation>Деякі спостережувані координати пунктів {points} у файлі не є ні твердими, ні визначуваними. Виміри, яким вони потрібні, позначено в полі «exclude»; очистьте його, щоб використати їх.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gama.py" />
      <source>gama-local has no such element here.</source>
      <translation>у gama-local тут немає такого елемента.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/geoeasy.py" />
      <source>code {code} is not read. Check whether the job needs it.</source>
      <translation>код {code} не читається. Перевірте, чи потрібен він для проєкту.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/geoeasy.py" />
      <source>stations</source>
      <translation>станції</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/geoeasy.py" />
      <source>GeoEasy keeps the coordinates in a .coo file. Import it together with this one.</source>
      <translation>GeoEasy зберігає координати у файлі .coo. Імпортуйте його разом із цим файлом.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/geoeasy.py" />
      <source>it is not a row of codes and values in braces. The file may be damaged.</source>
      <translation>це не рядок кодів і значень у фігурних дужках. Можливо, файл пошкоджено.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/geoeasy.py" />
      <source>code {code}</source>
      <translation>код {code}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/geoeasy.py" />
      <source>it is more than two full circles</source>
      <translation>це більше за два повні кола</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/geoeasy.py" />
      <source>sections</source>
      <translation>секції</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/geoeasy.py" />
      <source>angles in radians</source>
      <translation>кути в радіанах</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/geoeasy.py" />
      <source>columns taken as from, to, length and rise</source>
      <translation>прийнятий порядок стовпців: від, до, довжина, перевищення</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/geoeasy.py" />
      <source>a section needs from, to, length and rise. Correct the file.</source>
      <translation>для секції потрібні початок, кінець, довжина й перевищення. Виправте файл.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/geoeasy.py" />
      <source>the length</source>
      <translation>довжина</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/geoeasy.py" />
      <source>the height difference</source>
      <translation>перевищення</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/geoeasy.py" />
      <source>the rise exceeds the length. Name the columns in a first line, such as: from to dh km.</source>
      <translation>перевищення більше за довжину. Назвіть стовпці в першому рядку, наприклад: from to dh km.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gsi.py" />
      <source>Line {line} has fewer words than the one before. The file may be cut short.</source>
      <translation>У рядку {line} менше слів, ніж у попередньому. Можливо, файл обірвано.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gsi.py" />
      <source>word {index}</source>
      <translation>слово {index}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gsi.py" />
      <source>it is not a number</source>
      <translation>це не число</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gsi.py" />
      <source>its unit is not one of length</source>
      <translation>вказано не одиницю довжини</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gsi.py" />
      <source>angles in mils</source>
      <translation>кути в тисячних (mil)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gsi.py" />
      <source>its unit is not one of angles</source>
      <translation>вказано не кутову одиницю</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gsi.py" />
      <source>it is more than a full circle</source>
      <translation>це більше за повне коло</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gsi.py" />
      <source>summaries and settings</source>
      <translation>підсумки й налаштування</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gsi.py" />
      <source>records without a measurement</source>
      <translation>записи без вимірів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gsi.py" />
      <source>target heights</source>
      <translation>висоти цілей</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gsi.py" />
      <source>code blocks</source>
      <translation>кодові блоки</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gsi.py" />
      <source>The sights in lines {lines} are taken as the resection of {station}, whose record follows them.</source>
      <translation>Візування в рядках {lines} прийнято за обернену засічку станції {station}, запис якої йде після них.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gsi.py" />
      <source>sights</source>
      <translation>візування</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gsi.py" />
      <source>The free stations in lines {lines} may have been resected with the sights just before them, which are read as part of the setup before. If so, move the station's line above those sights.</source>
      <translation>Вільні станції в рядках {lines}, можливо, визначено засічкою за візуваннями безпосередньо перед ними, які прочитано як частину попередньої станції. Якщо так, перенесіть рядок станції вище за ці візування.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gsi.py" />
      <source>The coordinates or the instrument height in lines {lines} do not fit the sights before them. A station record may be missing, or the target may have an offset, which is not read.</source>
      <translation>Координати або висота приладу в рядках {lines} не узгоджуються з попередніми візуваннями. Можливо, бракує запису станції або ціль має зміщення, яке не читається.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gts7.py" />
      <source>settings</source>
      <translation>налаштування</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gts7.py" />
      <source>the instrument height</source>
      <translation>висота приладу</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gts7.py" />
      <source>the backsight's azimuth</source>
      <translation>дирекційний кут на задню точку</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gts7.py" />
      <source>the backsight's circle reading</source>
      <translation>відлік на задню точку</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gts7.py" />
      <source>backsights</source>
      <translation>задні точки</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gts7.py" />
      <source>the target height</source>
      <translation>висота цілі</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gts7.py" />
      <source>no BS, FS or SS record names the target of this measurement. Add one.</source>
      <translation>немає запису BS, FS або SS із назвою цілі цього виміру. Додайте його.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gts7.py" />
      <source>the horizontal angle</source>
      <translation>горизонтальний кут</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gts7.py" />
      <source>the distance</source>
      <translation>відстань</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gts7.py" />
      <source>the vertical angle</source>
      <translation>вертикальний кут</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gts7.py" />
      <source>the slope distance</source>
      <translation>похила відстань</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gts7.py" />
      <source>prism offsets</source>
      <translation>сталі відбивача</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gts7.py" />
      <source>the sight is to a prism beside the point (OFFSET), so it is not used. Reduce it by hand.</source>
      <translation>візування виконано на відбивач поруч із точкою (OFFSET), тому його не враховано. Редукуйте його вручну.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gts7.py" />
      <source>sights with an offset</source>
      <translation>візування зі зміщенням</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gts7.py" />
      <source>a coordinate</source>
      <translation>координата</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gts7.py" />
      <source>no measurement follows the target's record. The file may be damaged or cut short.</source>
      <translation>після запису цілі немає виміру. Можливо, файл пошкоджено або обірвано.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/gts7.py" />
      <source>sights without a value</source>
      <translation>візування без значень</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/jobxml.py" />
      <source>deleted records</source>
      <translation>видалені записи</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/jobxml.py" />
      <source>the grid does not increase to the north and east. Check the signs of the imported coordinates.</source>
      <translation>координати зростають не на північ і схід. Перевірте знаки імпортованих координат.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/jobxml.py" />
      <source>no {tag} has that ID</source>
      <translation>немає {tag} із таким ID</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/jobxml.py" />
      <source>means of the collector</source>
      <translation>середні значення контролера</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/jobxml.py" />
      <source>points fixed by the method “{method}” have no plain sight, so their measurements are not used.</source>
      <translation>точки, визначені способом «{method}», не мають звичайного візування, тому їхні виміри не враховано.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/jobxml.py" />
      <source>records of other kinds</source>
      <translation>записи інших видів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/jobxml.py" />
      <source>the sight has no StationID.</source>
      <translation>візування не має StationID.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/jobxml.py" />
      <source>the sight has no prism constant, so 0 is used. Check it.</source>
      <translation>для візування не вказано сталої відбивача, тому прийнято 0. Перевірте її.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/jobxml.py" />
      <source>distances corrected by the file's ppm and prism constants</source>
      <translation>відстані виправлено за ppm і сталими відбивачів із файлу</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/landxml.py" />
      <source>that setting is not known</source>
      <translation>таке налаштування невідоме</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/landxml.py" />
      <source>that is too large for radians, which apply unless {setting} says otherwise</source>
      <translation>це забагато для радіанів, які діють, якщо в {setting} не вказано інше</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/landxml.py" />
      <source>a point needs two or three coordinates.</source>
      <translation>пункт повинен мати дві або три координати.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/landxml.py" />
      <source>another setup has it too</source>
      <translation>таке саме значення має інша станція</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/landxml.py" />
      <source>the setup has several circle readings on its backsight. Check which sights share a zero.</source>
      <translation>на станції є кілька відліків на задню точку. Перевірте, які візування мають спільний нуль лімба.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/landxml.py" />
      <source>the prism constant is taken as already contained in the distances. Check that it is.</source>
      <translation>вважається, що сталу відбивача вже враховано у відстанях. Перевірте, чи це так.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/m5.py" />
      <source>Line {line} sets a scale, which is not applied to the slope distances.</source>
      <translation>У рядку {line} задано масштаб, який не застосовано до похилих відстаней.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/m5.py" />
      <source>the vertical angle is not a zenith angle (V1). Set the instrument to zenith, and export again.</source>
      <translation>вертикальний кут не є зенітною відстанню (V1). Установіть у приладі відлік від зеніту й експортуйте знову.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/m5.py" />
      <source>target offsets</source>
      <translation>зміщення цілей</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/m5.py" />
      <source>coordinate records</source>
      <translation>записи координат</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/m5.py" />
      <source>computed results</source>
      <translation>результати обчислень</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/m5.py" />
      <source>the instrument's axes are not the usual X north, Y east. Set the order of coordinates.</source>
      <translation>осі приладу відрізняються від звичайних (X на північ, Y на схід). Задайте порядок координат.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/m5.py" />
      <source>this offset needs a sight with SD, Hz and V1. Export those values.</source>
      <translation>для цього зміщення потрібне візування з SD, Hz і V1. Експортуйте ці значення.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/m5_records.py" />
      <source>its unit is missing</source>
      <translation>не вказано одиницю</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/m5_records.py" />
      <source>its unit must be m or ft</source>
      <translation>одиницею має бути m або ft</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/m5_records.py" />
      <source>its unit must be DMS, deg, gon or mil</source>
      <translation>одиницею має бути DMS, deg, gon або mil</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/nikon.py" />
      <source>records that were taken again</source>
      <translation>записи, замінені повторними</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/nikon.py" />
      <source>the backsight's circle reading contradicts “HA Raw data”. It is used; check the orientation.</source>
      <translation>відлік на задню точку суперечить налаштуванню «HA Raw data». Його використано; перевірте орієнтування.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/nikon.py" />
      <source>vertical angles from the horizon</source>
      <translation>вертикальні кути від горизонту</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/nikon.py" />
      <source>the horizontal angle is not used, as F1 and SS records of this station differ in their zero.</source>
      <translation>горизонтальний кут не враховано, бо записи F1 і SS цієї станції мають різний нуль лімба.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/cautions.py" />
      <source>“{kind}” records are not read. Enter by hand what the job needs of them.</source>
      <translation>записи «{kind}» не читаються. Потрібні для проєкту дані з них введіть вручну.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/cautions.py" />
      <source>the scale factor {factor} is not applied, so distances are as measured. Reduce them when adjusting.</source>
      <translation>масштабний коефіцієнт {factor} не застосовано, тож відстані залишено як виміряно. Редукуйте їх під час вирівнювання.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/cautions.py" />
      <source>the height difference is not used, as the file does not say whether it allows for the instrument and target heights. Enter it as dh, from mark to mark.</source>
      <translation>перевищення не враховано, бо у файлі не вказано, чи містить воно висоти приладу й цілі. Введіть його як dh між центрами пунктів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/cautions.py" />
      <source>the azimuth is taken as measured. If it was turned from a backsight, make it a direction.</source>
      <translation>дирекційний кут прийнято як виміряний. Якщо його отримано від задньої точки, зробіть його напрямком.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/cautions.py" />
      <source>Lines {lines}: {text}</source>
      <translation>Рядки {lines}: {text}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/coordinate_order.py" />
      <source>The coordinates are read with {order}, as only that order fits the angles.</source>
      <translation>Координати прочитано в порядку «{order}», бо лише він узгоджується з кутами.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/coordinate_order.py" />
      <source>With {order}, the coordinates mirror the measured angles. Check the order.</source>
      <translation>У порядку «{order}» координати дзеркальні щодо виміряних кутів. Перевірте порядок.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/occupations.py" />
      <source>a zenith angle of exactly 90° with no distance is the collector's filler, and is not used.</source>
      <translation>зенітна відстань рівно 90° без відстані — це заповнювач контролера, тому її не враховано.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/occupations.py" />
      <source>the point has only one of its two coordinates. Correct the file.</source>
      <translation>пункт має лише одну з двох координат. Виправте файл.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/occupations.py" />
      <source>points without a name or coordinates</source>
      <translation>пункти без назви або координат</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/occupations.py" />
      <source>Where no sight to the backsight is recorded, the circle reading set on it serves as one (lines: {lines}).</source>
      <translation>Там, де візування на задню точку не записано, замість нього взято встановлений на неї відлік (рядки: {lines}).</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/occupations.py" />
      <source>the zenith angle or distance is impossible, so the sight is not used. Check its fields.</source>
      <translation>зенітна відстань або відстань має неможливе значення, тому візування не враховано. Перевірте його поля.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/occupations.py" />
      <source>damaged sights</source>
      <translation>пошкоджені візування</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/occupations.py" />
      <source>the backsight's azimuth is not imported. If it is a known one, add it as an azimuth.</source>
      <translation>дирекційний кут на задню точку не імпортовано. Якщо він вихідний, додайте його як дирекційний кут.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/occupations.py" />
      <source>Only one point is given, so the azimuth from {station} to {mark} in line {line} orients the job.</source>
      <translation>Задано лише один пункт, тому проєкт орієнтовано за дирекційним кутом з {station} на {mark} у рядку {line}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/staff_readings.py" />
      <source>readings that were repeated</source>
      <translation>відліки, замінені повторними</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/staff_readings.py" />
      <source>intermediate sights without a backsight</source>
      <translation>проміжні точки без задньої точки</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/staff_readings.py" />
      <source>intermediate sights</source>
      <translation>проміжні точки</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/staff_readings.py" />
      <source>level setups</source>
      <translation>станції нівелювання</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/staff_readings.py" />
      <source>staff readings in them</source>
      <translation>відліки за рейками на них</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/staff_readings.py" />
      <source>readings of unfinished setups</source>
      <translation>відліки незавершених станцій</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/staff_readings.py" />
      <source>The levelling has {count} point names.</source>
      <translation>Назв пунктів у нівелюванні: {count}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/staff_readings.py" />
      <source>The two rises of a level setup differ by {mm:.2f} mm at most (line {line}).</source>
      <translation>Два перевищення на станції розходяться щонайбільше на {mm:.2f} mm (рядок {line}).</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/staff_readings.py" />
      <source>The staff readings in lines {lines} lack their backsight or foresight, and are not used.</source>
      <translation>Для відліків за рейками в рядках {lines} бракує задньої або передньої точки, тому їх не враховано.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/staff_readings.py" />
      <source>The staff readings of the setups at lines {lines} do not give the height that the instrument recorded. The readings are used: check whether the file was edited.</source>
      <translation>Відліки за рейками на станціях у рядках {lines} не дають висоти, яку записав прилад. Використано відліки: перевірте, чи файл не редагували.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/text.py" />
      <source>The file is larger than {size} MB. Split the job.</source>
      <translation>Файл більший за {size} МБ. Розділіть проєкт.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/text.py" />
      <source>The text is not UTF-8, and was read as {name}. If names look wrong, set the encoding.</source>
      <translation>Текст не в UTF-8, його прочитано як {name}. Якщо назви спотворені, задайте кодування.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/text.py" />
      <source>Check these: {names}.</source>
      <translation>Перевірте ці: {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/text.py" />
      <source>The encoding “{name}” is unknown. Try utf-8 or windows-1251.</source>
      <translation>Кодування «{name}» невідоме. Спробуйте utf-8 або windows-1251.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/text.py" />
      <source>the text is not {name}. Set the encoding, or check whether the file is damaged.</source>
      <translation>текст не в кодуванні {name}. Задайте кодування або перевірте, чи файл не пошкоджено.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/text.py" />
      <source>The file has more than {count} lines. Split the job.</source>
      <translation>Кількість рядків у файлі перевищує {count}. Розділіть проєкт.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/text.py" />
      <source>it has more than {count} characters. The file may be damaged.</source>
      <translation>кількість символів перевищує {count}. Можливо, файл пошкоджено.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/text.py" />
      <source>the file ends without a line break. If it was cut short, the last value is wrong.</source>
      <translation>у кінці файлу немає розриву рядка. Якщо файл обірвано, останнє значення хибне.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/text.py" />
      <source>the record is damaged or cut short. Download the file again, or delete the line.</source>
      <translation>запис пошкоджено або обірвано. Вивантажте файл ще раз або видаліть рядок.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/text.py" />
      <source>{name} is “{text}”, but {reason}. Correct the file.</source>
      <translation>{name} — «{text}», але {reason}. Виправте файл.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/xml_tree.py" />
      <source>the attribute “{name}” is missing.</source>
      <translation>немає атрибута «{name}».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/xml_tree.py" />
      <source>{name} is “{text}”, but {reason}.</source>
      <translation>{name} — «{text}», але {reason}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/xml_tree.py" />
      <source>Line {line}, element “{tag}”: {text} Correct the file.</source>
      <translation>Рядок {line}, елемент «{tag}»: {text} Виправте файл.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/xml_tree.py" />
      <source>The file's encoding, {encoding}, is unknown. Save it as UTF-8.</source>
      <translation>Кодування файлу, {encoding}, невідоме. Збережіть його в UTF-8.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/xml_tree.py" />
      <source>Line {line} is not in the file's stated encoding. Save the file as UTF-8.</source>
      <translation>Рядок {line} не відповідає вказаному у файлі кодуванню. Збережіть файл в UTF-8.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/xml_tree.py" />
      <source>The file has more than {count} XML elements. Split the job.</source>
      <translation>Кількість елементів XML у файлі перевищує {count}. Розділіть проєкт.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/xml_tree.py" />
      <source>elements are nested more than {depth} deep.</source>
      <translation>глибина вкладення елементів перевищує {depth}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/xml_tree.py" />
      <source>Line {line} uses an XML entity, which is not read. Write its text in full.</source>
      <translation>У рядку {line} використано сутність XML, яка не читається. Запишіть її текст повністю.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/parsing/xml_tree.py" />
      <source>Line {line} is not well-formed XML ({reason}). The file may be damaged or cut short.</source>
      <translation>Рядок {line} не є правильно сформованим XML ({reason}). Можливо, файл пошкоджено або обірвано.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/recognise.py" />
      <source>This is not a file. Choose a survey file.</source>
      <translation>Це не файл. Виберіть файл вимірів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/recognise.py" />
      <source>The file is empty. Download it again.</source>
      <translation>Файл порожній. Вивантажте його ще раз.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/recognise.py" />
      <source>A workbook is read only within QGIS. Save the sheet as CSV.</source>
      <translation>Книгу можна прочитати лише в QGIS. Збережіть аркуш як CSV.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/recognise.py" />
      <source>The format is not recognised. GeoNet reads {formats}.</source>
      <translation>Формат не розпізнано. GeoNet читає: {formats}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/recognise.py" />
      <source>{copy} is the same as {first}, so it is read once.</source>
      <translation>{copy} збігається з {first}, тому його прочитано один раз.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/recognise.py" />
      <source>The job's {lines} lines would need about {needed:.1f} GB of memory, and the limit is {limit:.0f} GB. Split the job.</source>
      <translation>Для рядків проєкту ({lines}) потрібно близько {needed:.1f} ГБ пам'яті, а обмеження — {limit:.0f} ГБ. Розділіть проєкт.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/rw5.py" />
      <source>a field occurs twice. Two lines may have been joined; correct the file.</source>
      <translation>поле трапляється двічі. Можливо, два рядки злилися; виправте файл.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/rw5.py" />
      <source>instrument and target heights</source>
      <translation>висоти приладу й цілі</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/rw5.py" />
      <source>the EDM offset (EO) is not applied. Check whether the recorded distances contain it.</source>
      <translation>зміщення віддалеміра (EO) не застосовано. Перевірте, чи враховано його в записаних відстанях.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/rw5.py" />
      <source>station {name} has other coordinates than in line {first}, which are kept. Check which are right.</source>
      <translation>координати станції {name} інші, ніж у рядку {first}; залишено попередні. Перевірте, які правильні.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/rw5.py" />
      <source>the height of station {name} replaces that of line {first}. Check it before holding it.</source>
      <translation>висота станції {name} замінює висоту з рядка {first}. Перевірте її, перш ніж робити твердою.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/rw5.py" />
      <source>the field “{tag}” of the sight is not read. Check it.</source>
      <translation>поле «{tag}» цього візування не читається. Перевірте його.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/rw5.py" />
      <source>{tag} is ambiguous when the backsight circle is not zero. Give the angle as AR.</source>
      <translation>значення {tag} неоднозначне, коли відлік на задню точку не нульовий. Задайте кут як AR.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/rw5.py" />
      <source>it is not a bearing such as N12.3045W</source>
      <translation>це не румб на зразок N12.3045W</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/rw5.py" />
      <source>angles are read as gon, yet all look like degrees, minutes and seconds. If so, set AU0 in MO.</source>
      <translation>кути прочитано в гонах, але всі вони схожі на градуси, мінути й секунди. Якщо це так, задайте AU0 у MO.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>a field</source>
      <translation>поле</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>an angle</source>
      <translation>кут</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>checksums</source>
      <translation>контрольні суми</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>the header (00NMSDR…) with the units is missing. Download the job again.</source>
      <translation>немає заголовка (00NMSDR…) з одиницями. Вивантажте проєкт ще раз.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>scale factors</source>
      <translation>масштабні коефіцієнти</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>the scale</source>
      <translation>масштаб</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>records of type {kind}</source>
      <translation>записи типу {kind}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>the header's list of units</source>
      <translation>список одиниць у заголовку</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>it must be six digits like 113111</source>
      <translation>має бути шість цифр, як-от 113111</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>the angles run anticlockwise, which is not read. Export them clockwise.</source>
      <translation>кути відлічено проти годинникової стрілки, а такі не читаються. Експортуйте їх за годинниковою стрілкою.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>the prism constant</source>
      <translation>стала відбивача</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>The prism constant of {mm:g} mm is added to the raw distances. If the instrument had already applied it, set it to 0 in the file's 01 records.</source>
      <translation>До необроблених відстаней додано сталу відбивача {mm:g} mm. Якщо прилад її вже врахував, задайте для неї 0 у записах 01 файлу.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>atmospheric records</source>
      <translation>записи метеоданих</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>backsight records</source>
      <translation>записи задніх точок</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>sets</source>
      <translation>прийоми</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>the count</source>
      <translation>кількість</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>The set in line {line} is marked as bad, and is not used.</source>
      <translation>Прийом у рядку {line} позначено як забракований, тому його не враховано.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>sights of bad sets</source>
      <translation>візування забракованих прийомів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>azimuths that only orient the circle</source>
      <translation>дирекційні кути лише для орієнтування лімба</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>The azimuth from {station} to {target} in line {line} is not imported, as it may be assumed. If it is known, add it to the observations.</source>
      <translation>Дирекційний кут з {station} на {target} у рядку {line} не імпортовано, бо він може бути умовним. Якщо він вихідний, додайте його до вимірів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>computed or typed lines</source>
      <translation>обчислені або введені вручну лінії</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>means of sights already read</source>
      <translation>середні з уже прочитаних візувань</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>reduced sights</source>
      <translation>редуковані візування</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>The reduced sights (09MC, 11) are read as running from mark to mark, without heights.</source>
      <translation>Редуковані візування (09MC, 11) прочитано як приведені до центрів пунктів, без висот приладу й цілі.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sdr.py" />
      <source>The atmospheric (ppm) correction in lines {lines} would change the distances by up to {ppm:.0f} ppm. They are read as recorded: check that the instrument applied the correction.</source>
      <translation>Метеодані в рядках {lines} змінили б відстані на величину до {ppm:.0f} ppm. Відстані прочитано як записано: перевірте, чи прилад увів поправку.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_levels.py" />
      <source>a level book needs a column “point” with the names of the staff positions.</source>
      <translation>у журналі нівелювання потрібен стовпець «point» з назвами точок, де стояла рейка.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_levels.py" />
      <source>the reading is longer than a staff. State its unit in the header, as in “BS (mm)”.</source>
      <translation>відлік більший за довжину рейки. Зазначте одиницю в заголовку, як-от «BS (mm)».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_levels.py" />
      <source>no backsight comes before this foresight. Give each staff position a row, with the foresight to it and the next backsight; if this row holds sums, write “Sum”.</source>
      <translation>перед цим переднім відліком немає заднього. Дайте кожній точці рядок із переднім відліком на неї та наступним заднім; якщо в цьому рядку суми, напишіть «Сума».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_points.py" />
      <source>angles written with their own unit marks</source>
      <translation>кути, записані з власними позначками одиниць</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_points.py" />
      <source>{title}: x is north in some countries and east in others. Set the order of coordinates (north first if x is north), or name the columns e and n.</source>
      <translation>{title}: в одних країнах x — це північ, в інших — схід. Задайте порядок координат (спочатку північ, якщо x — північ) або назвіть стовпці e і n.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_points.py" />
      <source>x is east and y is north</source>
      <translation>x — схід, y — північ</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_points.py" />
      <source>x is north and y is east</source>
      <translation>x — північ, y — схід</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_points.py" />
      <source>points without coordinates</source>
      <translation>пункти без координат</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_points.py" />
      <source>repeated points</source>
      <translation>повторені пункти</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_points.py" />
      <source>{title}: “datum” is not imported. Give this table directly as Points.</source>
      <translation>{title}: «datum» не імпортується. Задайте цю таблицю безпосередньо як «Пункти».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_route.py" />
      <source>{title}: a traverse needs at least two stations.</source>
      <translation>{title}: хід повинен мати принаймні дві станції.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_route.py" />
      <source>the station is the same as the one above. Give each station one row.</source>
      <translation>станція та сама, що й у рядку вище. Відведіть кожній станції один рядок.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_route.py" />
      <source>it is not clear which side this azimuth belongs to. Put it on a row between its stations.</source>
      <translation>незрозуміло, якої сторони стосується цей дирекційний кут. Запишіть його в рядку між її станціями.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_route.py" />
      <source>this side has two values of {field}. Delete one.</source>
      <translation>ця сторона має два значення {field}. Видаліть одне.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_route.py" />
      <source>it is not clear whether a length leads to the next station or comes from the one before. Put the lengths on rows of their own, between the stations.</source>
      <translation>незрозуміло, чи довжина веде до наступної станції, чи від попередньої. Запишіть довжини в окремих рядках між станціями.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_route.py" />
      <source>{title}: the last side returns to {name}.</source>
      <translation>{title}: остання сторона повертається на {name}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_route.py" />
      <source>the ring has two different angles at this station. If one is to a mark, give the mark a row.</source>
      <translation>замкнений хід має на цій станції два різні кути. Якщо один із них примичний, відведіть орієнтирному пункту окремий рядок.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_route.py" />
      <source>this side leads to no station. Add its end, or delete it.</source>
      <translation>ця сторона не веде до жодної станції. Додайте її кінець або видаліть її.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_route.py" />
      <source>this azimuth leads to a mark. Give the mark a row.</source>
      <translation>цей дирекційний кут веде на орієнтирний пункт. Відведіть цьому пункту рядок.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_route.py" />
      <source>the angle at this end of the traverse has only one arm. Add a row for the point that was sighted. An azimuth runs in the direction of travel, and stands on the row where its side starts.</source>
      <translation>кут на цьому кінці ходу має лише одну сторону. Додайте рядок для пункту, на який візували. Дирекційний кут задають у напрямку ходу й записують у рядку, де починається його сторона.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_route.py" />
      <source>{title}: every station has coordinates, so they are taken as results, and only {names} are held. A column “control” can say otherwise.</source>
      <translation>{title}: усі станції мають координати, тому їх прийнято за результати, а тверді лише {names}. Інше можна задати у стовпці «control».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_route.py" />
      <source>{mark} has neither coordinates nor an azimuth, so it is not clear which side this azimuth belongs to. Put it on a row between its stations, in the direction of travel.</source>
      <translation>{mark} не має ні координат, ні дирекційного кута, тому незрозуміло, якої сторони стосується цей дирекційний кут. Запишіть його в рядку між її станціями, у напрямку ходу.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_route.py" />
      <source>the station has no angle. A sheet holds one traverse.</source>
      <translation>на станції немає кута. Відомість має містити один хід.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_setups.py" />
      <source>a return to the station, or another instrument height, starts a new setup here, and leaves a direction with no other to form an angle. If the instrument did not move, name the setup in a column “setup”.</source>
      <translation>повернення на станцію або інша висота приладу починає тут нову установку, і один напрямок лишається без пари для кута. Якщо прилад не переставляли, назвіть установку у стовпці «setup».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_sights.py" />
      <source>{title}: the angles have no backsight, so they are circle readings.</source>
      <translation>{title}: кути не мають задньої точки, отже це відліки за лімбом.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_sights.py" />
      <source>{title}: there are both directions and readings by face. Delete one of them.</source>
      <translation>{title}: є і напрямки, і відліки при КЛ та КП. Видаліть щось одне.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_sights.py" />
      <source>correlations</source>
      <translation>кореляції</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_sights.py" />
      <source>rows without an observation</source>
      <translation>рядки без виміряного значення</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_sights.py" />
      <source>it must be 1 or 2, left or right</source>
      <translation>має бути 1 або 2, left або right</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_text.py" />
      <source>this is not plain text. The file may be damaged, or in another encoding.</source>
      <translation>це не звичайний текст. Можливо, файл пошкоджено або він в іншому кодуванні.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_text.py" />
      <source>it is too long for a row of a table. The file may be damaged.</source>
      <translation>він задовгий для рядка таблиці. Можливо, файл пошкоджено.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_text.py" />
      <source>blanks separate the cells, and their number is not that of the header. Save the table as CSV.</source>
      <translation>комірки розділено пробілами, і їхня кількість інша, ніж у заголовку. Збережіть таблицю як CSV.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_text.py" />
      <source>it has {count} cells, but the header has {width}. Name every column. Numbers with a decimal comma need semicolons between the cells, or quotation marks.</source>
      <translation>комірок у рядку: {count}, а в заголовку: {width}. Назвіть кожен стовпець. Для чисел із десятковою комою потрібні крапки з комою між комірками або лапки.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_text.py" />
      <source>the rows differ in length, so a comma may be a decimal mark. Use semicolons between cells.</source>
      <translation>рядки мають різну довжину, тож кома може бути десятковим роздільником. Розділяйте комірки крапкою з комою.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_text.py" />
      <source>the last row is cut short. Copy the file again, or complete the row.</source>
      <translation>останній рядок обірвано. Скопіюйте файл ще раз або допишіть рядок.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_text.py" />
      <source>the comma in {cell} is read as a decimal mark. If it separates thousands, save the table without it.</source>
      <translation>кому в {cell} прочитано як десятковий знак. Якщо вона відокремлює тисячі, збережіть таблицю без неї.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_traverse.py" />
      <source>rows from the sums on</source>
      <translation>рядки, починаючи із сум</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_traverse.py" />
      <source>only one of east and north is given. Give both, or neither.</source>
      <translation>задано лише одну з координат, схід чи північ. Задайте обидві або жодної.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_traverse.py" />
      <source>the station has no name. Fill it in; if this row holds sums, write “Sum”.</source>
      <translation>станція не має назви. Заповніть її; якщо в цьому рядку суми, напишіть «Sum».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_traverse.py" />
      <source>sides</source>
      <translation>сторони</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_traverse.py" />
      <source>it must be yes, no or the given ones of enh</source>
      <translation>має бути yes, no або літери заданих координат з enh</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_traverse.py" />
      <source>it must be left or right</source>
      <translation>має бути left або right</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_traverse.py" />
      <source>{title}: the sheet has both left and right angles. Give them all on one side.</source>
      <translation>{title}: у відомості є і ліві, і праві кути. Задайте всі з одного боку.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_traverse.py" />
      <source>{title}: the sheet does not say whether its angles are left or right, and the wrong side would mirror the traverse. Head the column “left angle” or “right angle”, or set the side of the angles.</source>
      <translation>{title}: у відомості не вказано, ліві кути чи праві, а помилка в цьому дзеркально відобразила б хід. Назвіть стовпець «left angle» чи «right angle» або задайте бік кутів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_traverse.py" />
      <source>right angles</source>
      <translation>праві кути</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_traverse.py" />
      <source>left angles</source>
      <translation>ліві кути</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_traverse.py" />
      <source>{title}: the angles are read as {side}, but the traverse closes only on the other side.</source>
      <translation>{title}: кути прочитано як {side}, але хід замикається лише з кутами протилежного боку.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_traverse.py" />
      <source>{side} (not stated, but only they close the traverse)</source>
      <translation>{side} (не вказано, але лише з ними хід замикається)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_traverse.py" />
      <source>the azimuth differs from the {computed} that the coordinates give, and these are used. Check both, and the order of coordinates.</source>
      <translation>дирекційний кут відрізняється від обчисленого за координатами ({computed}); використано координати. Перевірте кут, координати та їхній порядок.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_traverse.py" />
      <source>azimuths between known points</source>
      <translation>дирекційні кути між відомими пунктами</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_traverse.py" />
      <source>computed azimuths</source>
      <translation>обчислені дирекційні кути</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_workbook.py" />
      <source>The workbook unpacks to more than {size} MB. Split the job.</source>
      <translation>Розпакована книга займає понад {size} МБ. Розділіть проєкт.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_workbook.py" />
      <source>The workbook declares XML entities, which are refused. Save it again.</source>
      <translation>У книзі оголошено сутності XML, які не приймаються. Збережіть її ще раз.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_workbook.py" />
      <source>The workbook is damaged, cut short or locked by a password. Save it again as xlsx or CSV.</source>
      <translation>Книгу пошкоджено, обірвано або захищено паролем. Збережіть її ще раз як xlsx або CSV.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/sheets/table_workbook.py" />
      <source>a formula without its result</source>
      <translation>формула без результату</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>This is a STAR*NET listing of results. Import the data file (.dat) that it names.</source>
      <translation>Це лістинг результатів STAR*NET. Імпортуйте вказаний у ньому файл даних (.dat).</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>records switched off</source>
      <translation>вимкнені записи</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>“{code}” is no STAR*NET code. Correct the line, or start it with #.</source>
      <translation>«{code}» не є кодом STAR*NET. Виправте рядок або почніть його з #.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>direction sets</source>
      <translation>прийоми напрямків</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>{count} different names joined by “{sign}” are needed</source>
      <translation>потрібні різні назви ({count}), з'єднані знаком «{sign}»</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>the list of points</source>
      <translation>список пунктів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>angles named at-from-to</source>
      <translation>кути названо в порядку «станція-від-до»</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>the direction is in no set. Put a DB record before it.</source>
      <translation>напрямок не належить до жодного прийому. Поставте перед ним запис DB.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>the file does not say whether its records are 2D or 3D, and this one differs. Choose one in the parameters, or start the file with .2D or .3D.</source>
      <translation>у файлі не вказано, які в ньому записи, 2D чи 3D, а цей запис відрізняється від інших. Виберіть режим у параметрах або почніть файл із .2D чи .3D.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>3D records</source>
      <translation>записи 3D</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>2D records</source>
      <translation>записи 2D</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>slope distances and zenith angles</source>
      <translation>похилі й зенітні відстані</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>the record has more fields than its code allows. Check whether it is 2D or 3D.</source>
      <translation>запис має більше полів, ніж дозволяє його код. Перевірте, чи він 2D, чи 3D.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>it must be above zero</source>
      <translation>значення має бути більшим за нуль</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>{text} may be a zenith angle or a rise. Put .DELTA OFF or .DELTA ON before it.</source>
      <translation>{text} може бути зенітною відстанню або перевищенням. Поставте перед записом .DELTA OFF або .DELTA ON.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>it is not a zenith angle</source>
      <translation>це не зенітна відстань</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>this type of observation cannot be held, so it gets an SD of {sd} mm or seconds.</source>
      <translation>вимір цього виду не може бути твердим, тому йому надано СКП {sd} mm або секунд.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>the standard error</source>
      <translation>СКП</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>it is neither a length nor a count of turns</source>
      <translation>це ні довжина, ні кількість станцій</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>a traverse must run from one TB record to one TE record. Add the missing one.</source>
      <translation>хід має починатися одним записом TB і закінчуватися одним записом TE. Додайте той, якого бракує.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>traverses</source>
      <translation>ходи</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>the traverse has no TE record. The file may be cut short.</source>
      <translation>хід не має запису TE. Можливо, файл обірвано.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>the set has no DE record. The file may be cut short.</source>
      <translation>прийом не має запису DE. Можливо, файл обірвано.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>the record has no value, though most others have. Give the value, or delete the line.</source>
      <translation>запис не має значення, хоча більшість інших мають. Задайте значення або видаліть рядок.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>This is a plan: nothing in it was measured, and its values are computed from the coordinates. Use it for a pre-analysis, not for an adjustment.</source>
      <translation>Це проєкт мережі: у ньому нічого не виміряно, а значення обчислено за координатами. Використовуйте його для попередньої оцінки точності, а не для вирівнювання.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>the levelled lengths look like counts of turns. If they are, put .LWEIGHT TURNS before them.</source>
      <translation>довжини нівелірних секцій схожі на кількість станцій. Якщо це так, поставте перед ними .LWEIGHT TURNS.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>STAR*NET keeps its default standard errors in the project file. Enter them when adjusting.</source>
      <translation>STAR*NET зберігає типові СКП у файлі проєкту. Введіть їх під час вирівнювання.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>STAR*NET keeps the order of coordinates in the project file. North is taken to come first; if east does, set the order of coordinates.</source>
      <translation>STAR*NET зберігає порядок координат у файлі проєкту. Прийнято, що спочатку йде північ; якщо схід, задайте порядок координат.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet.py" />
      <source>the side shot is to a point of the network, so it is marked in the field “exclude”.</source>
      <translation>полярний пікет виміряно на пункт мережі, тому його позначено в полі «exclude».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet_options.py" />
      <source>the angle {text} may be in gon or D.MMSS. Set the unit of angles.</source>
      <translation>кут {text} може бути в гонах або у форматі D.MMSS. Задайте одиницю кутів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet_options.py" />
      <source>the azimuth</source>
      <translation>дирекційний кут</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet_options.py" />
      <source>the included file is not read. Import it together with this one.</source>
      <translation>включений файл не читається. Імпортуйте його разом із цим файлом.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet_options.py" />
      <source>the option .{name} is not applied. Set its equivalent when adjusting.</source>
      <translation>опцію .{name} не застосовано. Задайте її відповідник під час вирівнювання.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet_options.py" />
      <source>the option {name} is not read, and may change what follows. Apply it to the values, and delete it.</source>
      <translation>опція {name} не читається, а вона може змінювати подальші дані. Застосуйте її до значень і видаліть.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet_points.py" />
      <source>the record has more fields than its code allows. Correct the file.</source>
      <translation>запис має більше полів, ніж дозволяє його код. Виправте файл.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet_points.py" />
      <source>only one of north and east is held or weighted. Mark both, or neither.</source>
      <translation>твердою або ваговою є лише одна з координат, північ чи схід. Позначте обидві або жодної.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet_points.py" />
      <source>the height is above the ellipsoid, and is imported as it stands.</source>
      <translation>висоту задано над еліпсоїдом, її імпортовано без змін.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/starnet_rows.py" />
      <source>the planned sight lacks coordinates or a height of {name}. Add them.</source>
      <translation>для запроєктованого візування бракує координат або висоти пункту {name}. Додайте їх.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/tables.py" />
      <source>Table</source>
      <translation>Таблиця</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/tables.py" />
      <source>Sheet “{name}”</source>
      <translation>Аркуш «{name}»</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/tables.py" />
      <source>{title} is not read: its header ({names}) is not that of a point list (id, e, n, h), a field book (station, target and a direction, angle, distance or dh), a level book (point, BS, FS) or a traverse sheet (station, angle, distance).</source>
      <translation>{title} не прочитано: заголовок ({names}) не відповідає ні каталогу пунктів (id, e, n, h), ні польовому журналу (station, target і direction, angle, distance або dh), ні журналу нівелювання (point, BS, FS), ні відомості ходу (station, angle, distance).</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/tables.py" />
      <source>Give forward and back levelling a row each, under one column “dh”.</source>
      <translation>Запишіть прямий і зворотний ходи нівелювання окремими рядками, в одному стовпці «dh».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/tables.py" />
      <source>{title} has no header. If it is a point list, set the order of coordinates; otherwise add a header.</source>
      <translation>{title} не має заголовка. Якщо це каталог координат, задайте порядок координат; інакше додайте заголовок.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/formats/tables.py" />
      <source>{title} has no header, so its columns are taken as {names}.</source>
      <translation>{title} не має заголовка, тому прийнято такі стовпці: {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/geodesy/reductions.py" />
      <source>Some points lie outside the area of the CRS, so nothing can be reduced. Check their coordinates.</source>
      <translation>Деякі пункти лежать поза областю СК, тому редукування неможливе. Перевірте їхні координати.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/geodesy/site.py" />
      <source>Reproject the layers to a conformal grid made for this area, such as its UTM zone.</source>
      <translation>Перепроєктуйте шари в рівнокутну проєкцію, призначену для цієї території, наприклад у її зону UTM.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/geodesy/site.py" />
      <source>The points lie outside the area of {crs}. Check the layer's CRS, and east and north.</source>
      <translation>Пункти лежать поза областю {crs}. Перевірте СК шару, а також схід і північ.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/geodesy/site.py" />
      <source>The axes of {crs} do not point east and north.</source>
      <translation>Осі {crs} спрямовано не на схід і північ.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/geodesy/site.py" />
      <source>The scale of {crs} is {scale:.4f} here, too far from 1.</source>
      <translation>Масштаб {crs} тут дорівнює {scale:.4f}, що надто далеко від 1.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/geodesy/site.py" />
      <source>{crs} distorts angles here.</source>
      <translation>{crs} тут спотворює кути.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/geodesy/strays.py" />
      <source>{points}: the given position lies {distance:.0f} km from the middle of the survey. Check its coordinates for a digit too many or too few.</source>
      <translation>{points}: задане положення лежить за {distance:.0f} km від середини мережі. Перевірте, чи немає в координатах зайвої або пропущеної цифри.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/geodesy/unreduced.py" />
      <source>Here a distance on the grid of {crs} differs from that on the ground by {ppm:+.0f} ppm (scale {scale:+.0f}, height {height:+.0f}), which is more than its standard deviation. Turn on the reductions, unless your distances are already reduced to the grid.</source>
      <translation>Тут відстань на площині {crs} відрізняється від відстані на місцевості на {ppm:+.0f} ppm (за масштаб {scale:+.0f}, за висоту {height:+.0f}), що більше за її СКП. Увімкніть редукції, якщо ваші відстані ще не редуковано на площину проєкції.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/geodesy/unreduced.py" />
      <source>On a sight of {length:.0f} m, curvature and refraction make {error:.0f} mm of height. Turn on the reductions, unless your zenith angles are already corrected.</source>
      <translation>На візуванні завдовжки {length:.0f} m кривина Землі й рефракція дають {error:.0f} mm за висотою. Увімкніть редукції, якщо ваші зенітні відстані ще не виправлено.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/network/limits.py" />
      <source>rows</source>
      <translation>рядків</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/network/limits.py" />
      <source>columns</source>
      <translation>стовпців</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/network/limits.py" />
      <source>cells</source>
      <translation>комірок</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/network/limits.py" />
      <source>{title}: the table has more than {limit} {things}, which is GeoNet's limit. Split the job, or delete what is not needed.</source>
      <translation>{title}: у таблиці понад {limit} {things}, а це межа GeoNet. Поділіть завдання або видаліть зайве.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/network/limits.py" />
      <source>The network has {count} observations, and GeoNet's limit is {limit}. Split the job.</source>
      <translation>Вимірів у мережі: {count}, а межа GeoNet — {limit}. Поділіть завдання.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/network/limits.py" />
      <source>The network's {count} observations need about {needed} GB of memory, and this computer has {memory} GB. Split the job, or use a larger computer.</source>
      <translation>Виміри мережі ({count}) потребують близько {needed} ГБ пам'яті, а цей комп'ютер має {memory} ГБ. Поділіть завдання або скористайтеся потужнішим комп'ютером.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/network/messages.py" />
      <source>{shown} and {count} more</source>
      <translation>{shown} і ще {count}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/network/messages.py" />
      <source>Cancelled. No result was written.</source>
      <translation>Скасовано. Жодного результату не записано.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/network/model.py" />
      <source>{value} (row {row})</source>
      <translation>{value} (рядок {row})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/network/table.py" />
      <source>East</source>
      <translation>Схід</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/network/table.py" />
      <source>North</source>
      <translation>Північ</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/network/units.py" />
      <source>packed D.MMSS</source>
      <translation>запис Г.ММСС</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/network/units.py" />
      <source>only its last part may have decimals</source>
      <translation>дробовою може бути лише остання частина</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/network/units.py" />
      <source>its minutes or seconds pass 60</source>
      <translation>мінути або секунди перевищують 60</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_drawing.py" />
      <source>a line is drawn more than once, and counts each time. Delete the copy unless you will repeat it.</source>
      <translation>лінію накреслено кілька разів, і враховано кожен із них. Видаліть копію, якщо не повторюватимете цей хід.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_drawing.py" />
      <source>the line passes {points} without ending there, so it is not joined. Split it at each junction.</source>
      <translation>лінія проходить через {points}, але не закінчується там, тому її не приєднано. Розбийте її в кожному вузловому пункті.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_graph.py" />
      <source>The weights of the lines differ too much to compute with. Check the largest ones.</source>
      <translation>Ваги ліній надто різняться для обчислення. Перевірте найбільші з них.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_lines.py" />
      <source>the line ends where it starts, so it adds no weight. Split it at its junctions.</source>
      <translation>лінія закінчується там, де починається, тому не додає ваги. Розбийте її у вузлових пунктах.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_lines.py" />
      <source>No line ends on a control point. Snap the lines to the points, or name their ends in the fields station and target. Check also the points' field “control”.</source>
      <translation>Жодна лінія не закінчується на вихідному пункті. Притягніть лінії до пунктів або назвіть їхні кінці в полях station і target. Перевірте також поле «control» пунктів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_lines.py" />
      <source>The instrument's standard deviations must be above zero.</source>
      <translation>СКП приладу мають бути більшими за нуль.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_lines.py" />
      <source>1 ÷ the number of angles</source>
      <translation>1 ÷ кількість кутів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_lines.py" />
      <source>Lines excluded by the field “exclude”: {count}.</source>
      <translation>Ліній, вилучених полем «exclude»: {count}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_lines.py" />
      <source>dh is empty while other rows have it, so the line is not used.</source>
      <translation>поле dh порожнє, хоча в інших рядках воно заповнене, тому лінію не враховано.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_lines.py" />
      <source>Lines: the field “exclude” leaves out every line. Clear it for those that are planned.</source>
      <translation>Лінії: поле «exclude» вилучає всі лінії. Очистьте його для запроєктованих.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_lines.py" />
      <source>the line has no geometry. Draw it, or name its station and target.</source>
      <translation>лінія не має геометрії. Накресліть її або заповніть station і target.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_lines.py" />
      <source>No control point has a height, so all of them are taken as benchmarks.</source>
      <translation>Жоден вихідний пункт не має висоти, тому всі їх прийнято за репери.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_lines.py" />
      <source>These control points have no known {what}, so they count as nodes: {points}.</source>
      <translation>Ці вихідні пункти вважаються вузлами, бо для них бракує даних ({what}): {points}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_lines.py" />
      <source>a standard deviation cannot be negative</source>
      <translation>СКП не може бути від'ємною</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_lines.py" />
      <source>the line cannot be weighted.</source>
      <translation>вагу лінії визначити неможливо.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_lines.py" />
      <source>Fill in {field}.</source>
      <translation>Заповніть {field}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_lines.py" />
      <source>the field “{field}”</source>
      <translation>значення поля «{field}»</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_lines.py" />
      <source>Draw it with a length, or fill in length_km.</source>
      <translation>Накресліть лінію ненульової довжини або заповніть length_km.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_lines.py" />
      <source>1 ÷ the number of setups</source>
      <translation>1 ÷ кількість станцій</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_lines.py" />
      <source>1 ÷ the length in km</source>
      <translation>1 ÷ довжина в km</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_lines.py" />
      <source>n_angles must be a whole number from 2 to {most}, with both connecting angles.</source>
      <translation>n_angles має бути цілим числом від 2 до {most}, разом з обома примичними кутами.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_lines.py" />
      <source>Draw it with a vertex at each station, or fill in n_angles.</source>
      <translation>Накресліть лінію з вершиною на кожній станції або заповніть n_angles.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_lines.py" />
      <source>1 ÷ the square of the expected misclosure in mm</source>
      <translation>1 ÷ квадрат очікуваної нев'язки в mm</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_weights.py" />
      <source>No line joins a node to control. Split the lines at the junctions, and set “control” to no for the points that are nodes.</source>
      <translation>Жодна лінія не з'єднує вузол із вихідним пунктом. Розбийте лінії у вузлових пунктах і задайте no в полі «control» для пунктів, які є вузлами.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_weights.py" />
      <source>These nodes are tied to no control point, so their weight is 0: {nodes}. Join them to the network.</source>
      <translation>Ці вузли не прив'язано до жодного вихідного пункту, тому їхня вага дорівнює 0: {nodes}. Приєднайте їх до мережі.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/node_weights.py" />
      <source>Kotov's fraction is worked for the {count} weakest of {nodes} nodes. Raise KOTOV_NODES for more.</source>
      <translation>Дріб Котова обчислено лише для найслабших вузлів: {count} із {nodes}. Щоб охопити більше, збільште KOTOV_NODES.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/preanalysis.py" />
      <source>No angle is planned at {points}: each direction set there has only one target, and is not used. Measure from both ends (ENDS 0 or 1), or draw the sight back from each station, with the same “setup”.</source>
      <translation>На пунктах {points} не запроєктовано жодного кута: кожен прийом напрямків там має лише одну ціль, тому його вилучено. Вимірюйте з обох кінців (ENDS 0 або 1) або накресліть із кожної станції візування назад із тим самим «setup».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/preanalysis.py" />
      <source>A plan needs a position for every point, and these have none: {points}. Draw their sights as lines, or add them to the points with rough positions and “control” set to no. Check also the spelling.</source>
      <translation>У проєкті кожен пункт повинен мати координати, а ці їх не мають: {points}. Накресліть їхні візування лініями або додайте їх до пунктів із наближеними координатами та значенням no в полі «control». Перевірте також написання назв.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/preanalysis.py" />
      <source>Heights are planned, but no control point has a known height. Give the benchmarks a height in the field “h” (a rough one will do), and add h to “control” if the layer has that field.</source>
      <translation>Запроєктовано визначення висот, але жоден вихідний пункт не має відомої висоти. Задайте реперам висоту в полі «h» (досить наближеної) і додайте h до «control», якщо шар має це поле.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/preanalysis.py" />
      <source>These points have no height, so each is put level with the nearest point that has one: {points}. On steep ground, give rough heights in the field “h” or as the Z of the lines.</source>
      <translation>Ці пункти не мають висоти, тому кожному надано висоту найближчого пункту, який її має: {points}. На крутих схилах задайте наближені висоти в полі «h» або як Z ліній.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/resection.py" />
      <source>Not control in plan, and so not sighted: {names}.</source>
      <translation>Не є плановими вихідними пунктами, тому на них не візують: {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/resection.py" />
      <source>In no angle, and so not sighted: {names}.</source>
      <translation>Не входять до жодного кута, тому на них не візують: {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/resection.py" />
      <source>A resection needs from 3 to {most} control points, and {count} are given. Choose those to be sighted.</source>
      <translation>Для оберненої засічки потрібно вихідних пунктів від 3 до {most}, а задано {count}. Виберіть ті, на які візуватимете.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/resection.py" />
      <source>The control points {a} and {b} are at one place. Leave one out.</source>
      <translation>Вихідні пункти {a} і {b} збігаються. Вилучіть один із них.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/resection.py" />
      <source>The map takes control as error-free, so it leaves out sd_e and sd_n of {names}. Pre-analysis counts them.</source>
      <translation>Карта вважає вихідні пункти безпомилковими, тому не враховує sd_e і sd_n пунктів {names}. Попередня оцінка точності їх враховує.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/resection.py" />
      <source>Angles: “{item}” is not two points. Write the angles as A,B; C,D.</source>
      <translation>Кути: «{item}» — це не два пункти. Записуйте кути як A,B; C,D.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/resection.py" />
      <source>Angles: “{name}” is not a control point. They are: {names}.</source>
      <translation>Кути: «{name}» не є вихідним пунктом. Вихідні пункти: {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/resection.py" />
      <source>Angles: “{item}” is listed twice. List it once, and lower its SD.</source>
      <translation>Кути: «{item}» вказано двічі. Вкажіть кут один раз і зменште його СКП.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/resection.py" />
      <source>Angles: a resection needs at least two. Write them as A,B; C,D.</source>
      <translation>Кути: для оберненої засічки потрібно принаймні два. Записуйте їх як A,B; C,D.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/resection_grid.py" />
      <source>The extent has no area. Give it as west, east, south, north, or leave it empty.</source>
      <translation>Охоплення має нульову площу. Задайте його як захід, схід, південь, північ або залиште порожнім.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/resection_grid.py" />
      <source>The map would have {columns} × {rows} cells, and the limit is {limit} million. Choose a smaller extent, or cells of at least {size:.2g}.</source>
      <translation>Карта мала б розмір {columns} × {rows} комірок, а обмеження — {limit} млн. Виберіть менше охоплення або розмір комірки щонайменше {size:.2g}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/stake_bases.py" />
      <source>{name} is drawn {gap:.3f} m from its position in another row or in the control points. Correct the name or the vertex, or raise the snapping distance.</source>
      <translation>Пункт {name} накреслено за {gap:.3f} m від його положення в іншому рядку або серед вихідних пунктів. Виправте назву чи вершину або збільште відстань притягування.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/stake_bases.py" />
      <source>a side begins and ends at one point. Draw it again.</source>
      <translation>сторона починається й закінчується в одній точці. Накресліть її заново.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/stake_bases.py" />
      <source>Unnamed ends of base lines are called {names}.</source>
      <translation>Кінцям базисів без назви надано назви {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/stake_bases.py" />
      <source>These ends of base lines are not among the control points, so the drawing gives their positions: {names}.</source>
      <translation>Цих кінців базисів немає серед вихідних пунктів, тому їхні координати взято з креслення: {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/stake_bases.py" />
      <source>These stations are not marked as control: {names}. Make sure that their positions are final.</source>
      <translation>Ці станції не позначено як вихідні пункти: {names}. Переконайтеся, що їхні координати остаточні.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/stake_bases.py" />
      <source>The fields sd_e and sd_n of {names} are not used. The SD of the control points is a parameter.</source>
      <translation>Поля sd_e і sd_n пунктів {names} не використовуються. СКП вихідних пунктів задають параметром.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/stake_bases.py" />
      <source>The end {name} of a base line is very close to {neighbour}. If they are one point, move the vertex or raise the snapping distance.</source>
      <translation>Кінець базису {name} розташований дуже близько до {neighbour}. Якщо це один пункт, перемістіть вершину або збільште відстань притягування.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/stake_points.py" />
      <source>Design points: no position for {names}. Give it as geometry, or in fields named e and n.</source>
      <translation>Проєктні точки: немає координат для {names}. Задайте їх геометрією або в полях e і n.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/stake_scale.py" />
      <source>The distances are on the grid, whose scale here is {scale:.6f}. On the ground they differ by up to {change:.0f} mm, and more or less with height. Give the combined scale factor, or give 1 if the instrument applies it.</source>
      <translation>Відстані подано на площині проєкції, масштаб якої тут дорівнює {scale:.6f}. На місцевості вони відрізняються на величину до {change:.0f} mm, а залежно від висоти — більше чи менше. Задайте сумарний масштабний коефіцієнт або 1, якщо його враховує прилад.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/stake_scale.py" />
      <source>The distances are on the grid, whose scale here is {scale:.6f}. On the ground, at a height of {height:.0f} m, they differ by up to {change:.0f} mm. Give the combined scale factor, {combined:.6f} at that height, or give 1 if the instrument applies it.</source>
      <translation>Відстані подано на площині проєкції, масштаб якої тут {scale:.6f}. На місцевості, на висоті {height:.0f} м, вони відрізняються на величину до {change:.0f} мм. Задайте комбінований масштабний коефіцієнт ({combined:.6f} на цій висоті) або 1, якщо його враховує прилад.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/stake_scale.py" />
      <source>The grid's scale must still be applied to the distances.</source>
      <translation>У відстанях ще треба врахувати масштаб проєкції.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/stake_scale.py" />
      <source>The scale factor {factor:.6f} would suit a height of {height:.0f} m, as the grid's scale here is {scale:.6f}. Check that it is grid ÷ ground.</source>
      <translation>Масштабний коефіцієнт {factor:.6f} відповідав би висоті {height:.0f} m, бо масштаб проєкції тут дорівнює {scale:.6f}. Перевірте, чи це відношення проєкція ÷ місцевість.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/stake_scale.py" />
      <source>At the points' height of {height:.0f} m it is {combined:.6f}.</source>
      <translation>На висоті пунктів {height:.0f} м він дорівнює {combined:.6f}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/stake_scale.py" />
      <source>Check the scale factor.</source>
      <translation>Перевірте масштабний коефіцієнт.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/planning/stakeout.py" />
      <source>The tolerance must be greater than zero.</source>
      <translation>Допуск має бути більшим за нуль.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>A residual is adjusted minus observed. r is the share of an error that shows in the residual, w the standardised residual, and MDB the smallest blunder that the test would find four times in five. Its effect is the largest shift of a point that it would cause.</source>
      <translation>Поправка — це вирівняне значення мінус виміряне. r — частка похибки, що проявляється в поправці, w — нормована поправка, МВП (мінімальна виявна похибка) — найменша груба похибка, яку тест виявив би в чотирьох випадках із п'яти. Її вплив — найбільше зміщення пункту, яке вона спричинила б.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>Worst observations</source>
      <translation>Найгірші виміри</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>Coordinates</source>
      <translation>Координати</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>Weakest lines</source>
      <translation>Найслабші сторони</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>Not used</source>
      <translation>Не враховано</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>All observations</source>
      <translation>Усі виміри</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>Network adjustment</source>
      <translation>Вирівнювання мережі</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>suspect</source>
      <translation>підозрілий</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>Standard deviations of the weakest heights</source>
      <translation>СКП найслабших висот</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>Row</source>
      <translation>Рядок</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>Type</source>
      <translation>Вид</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>Backsight</source>
      <translation>Задня точка</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>Target</source>
      <translation>Ціль</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>Observed</source>
      <translation>Виміряно</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>Residual</source>
      <translation>Поправка</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>SD a priori</source>
      <translation>Апріорна СКП</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>MDB</source>
      <translation>МВП</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>Its effect</source>
      <translation>Її вплив</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>Remark</source>
      <translation>Примітка</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>held</source>
      <translation>твердий</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>unchecked</source>
      <translation>без контролю</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>Azimuth of a (°)</source>
      <translation>Дир. кут осі a (°)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>Control</source>
      <translation>Вихідний</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>Datum</source>
      <translation>Датум</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>Standard deviations are at one sigma.</source>
      <translation>СКП відповідають одній сигмі.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_report.py" />
      <source>So are a and b, the semi-axes of the error ellipse.</source>
      <translation>Так само й a та b — півосі еліпса похибок.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Height</source>
      <translation>Висота</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>SD east (mm)</source>
      <translation>СКП E (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>SD north (mm)</source>
      <translation>СКП N (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>SD height (mm)</source>
      <translation>СКП висоти (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Known components (en, h, enh)</source>
      <translation>Відомі складові (en, h, enh)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Datum components (en, h, enh)</source>
      <translation>Складові датуму (en, h, enh)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Control or new</source>
      <translation>Вихідний чи визначуваний</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Unit of length</source>
      <translation>Одиниця довжини</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Semi-major axis, one sigma ÷ length (ppm)</source>
      <translation>Велика піввісь, одна сигма ÷ довжина (ppm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Adjusted</source>
      <translation>Вирівняно</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Residual (mm or ″)</source>
      <translation>Поправка (mm або ″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Unit of residual, SD and MDB</source>
      <translation>Одиниця поправки, СКП і МВП</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>SD a priori (mm or ″)</source>
      <translation>Апріорна СКП (mm або ″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>SD adjusted (mm or ″)</source>
      <translation>СКП вирівняного значення (mm або ″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Redundancy number</source>
      <translation>Частка надлишковості</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Standardised residual</source>
      <translation>Нормована поправка</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Minimal detectable bias (mm or ″)</source>
      <translation>Мінімальна виявна похибка, МВП (mm або ″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Status</source>
      <translation>Стан</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Factor on the weight</source>
      <translation>Множник ваги</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Cannot be told from</source>
      <translation>Не відрізнити від</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Effect of one MDB, in SDs of the result</source>
      <translation>Вплив однієї МВП, у СКП результату</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Largest shift from one MDB (mm)</source>
      <translation>Найбільше зміщення від однієї МВП (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Point that it shifts most</source>
      <translation>Пункт із найбільшим зміщенням</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Reduced</source>
      <translation>Редуковано</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>mm</source>
      <translation>mm</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>mm or ″</source>
      <translation>mm або ″</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Curvature and refraction</source>
      <translation>За кривину Землі й рефракцію</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>To the ellipsoid</source>
      <translation>На еліпсоїд</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Projection's scale</source>
      <translation>За масштаб проєкції</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Arc to chord</source>
      <translation>За кривину зображення лінії</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Reason</source>
      <translation>Причина</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>its position is not determined</source>
      <translation>його положення не визначається</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>its height is not determined</source>
      <translation>його висота не визначається</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>no observation in use depends on it</source>
      <translation>від нього не залежить жоден врахований вимір</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Observations used</source>
      <translation>Використано вимірів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Unknowns</source>
      <translation>Невідомі</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Datum defect</source>
      <translation>Дефект датуму</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Weighted sum of squares</source>
      <translation>Зважена сума квадратів [pvv]</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Lowest σ₀ that passes</source>
      <translation>Найменша допустима сигма0</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Highest σ₀ that passes</source>
      <translation>Найбільша допустима сигма0</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Critical value of Pope's test</source>
      <translation>Критичне значення тесту Поупа</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Critical value of Baarda's test</source>
      <translation>Критичне значення тесту Баарди</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Factor on the standard deviations</source>
      <translation>Множник СКП</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Confidence ellipse ÷ standard ellipse</source>
      <translation>Довірчий еліпс ÷ середній квадратичний еліпс</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Iterations</source>
      <translation>Ітерації</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Scale correction of the EDM (ppm)</source>
      <translation>Масштабна поправка віддалеміра (ppm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Additive constant of the EDM (mm)</source>
      <translation>Стала поправка віддалеміра (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Its standard deviation</source>
      <translation>Її СКП</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Quantity</source>
      <translation>Величина</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Meaning</source>
      <translation>Опис</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Value</source>
      <translation>Значення</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>From</source>
      <translation>Від</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>To</source>
      <translation>До</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Length ({unit})</source>
      <translation>Довжина ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>SD along the line (mm)</source>
      <translation>Поздовжня СКП (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>SD across the line (mm)</source>
      <translation>Поперечна СКП (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Semi-major axis, one sigma (mm)</source>
      <translation>Велика піввісь, одна сигма (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Semi-minor axis, one sigma (mm)</source>
      <translation>Мала піввісь, одна сигма (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Azimuth of the major axis (°)</source>
      <translation>Дирекційний кут великої осі (°)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Semi-major axis, confidence (mm)</source>
      <translation>Велика піввісь, довірча (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Semi-minor axis, confidence (mm)</source>
      <translation>Мала піввісь, довірча (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Confidence</source>
      <translation>Довірча ймовірність</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_tables.py" />
      <source>Magnification of the drawing</source>
      <translation>Збільшення на кресленні</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Failed: the observations disagree more than their standard deviations allow.</source>
      <translation>Не пройдено: розбіжності вимірів більші, ніж допускають їхні СКП.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Failed: check the control before you use these coordinates.</source>
      <translation>Не пройдено: перевірте вихідні пункти, перш ніж користуватися цими координатами.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Failed: check the suspect observations before you use these coordinates.</source>
      <translation>Не пройдено: перевірте підозрілі виміри, перш ніж користуватися цими координатами.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Caution: a rejected blunder cannot be told from other causes. Measure again.</source>
      <translation>Увага: відбраковану грубу похибку не можна відрізнити від інших причин. Повторіть виміри.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Not checked: the network has no redundancy, so no mistake can show.</source>
      <translation>Не перевірено: у мережі немає надлишкових вимірів, тому жодна помилка не проявиться.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Caution: no test failed, but some stations are unchecked.</source>
      <translation>Увага: усі тести пройдено, але деякі станції не мають контролю.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Caution: no test failed, but the result is incomplete.</source>
      <translation>Увага: усі тести пройдено, але результат неповний.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Caution: no test failed, but one point may have two names.</source>
      <translation>Увага: усі тести пройдено, але один пункт може мати дві назви.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Passed: the observations agree with their stated accuracy, and none is suspect.</source>
      <translation>Пройдено: виміри відповідають заданій точності, підозрілих немає.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Observations rejected as blunders: {count}.</source>
      <translation>Вимірів, відбракованих як грубі похибки: {count}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>More causes are in the layer of findings: {count}.</source>
      <translation>Інші причини є в шарі зауважень: {count}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Points not determined: {count}.</source>
      <translation>Невизначених пунктів: {count}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Pairs of points that miss the required precision: {failed} of {count}.</source>
      <translation>Пар пунктів, що не мають потрібної точності: {failed} із {count}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Add sights between them, or measure more precisely.</source>
      <translation>Додайте виміри між ними або вимірюйте точніше.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Failed: the adjustment does not converge, because of a gross mistake. No coordinates were written.</source>
      <translation>Не пройдено: вирівнювання не збігається через грубу помилку. Координат не записано.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>That is the meridian convergence here, so they count from true north.</source>
      <translation>Це зближення меридіанів у цьому місці, отже їх відлічено від істинної півночі.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Subtract the convergence, {angle:+.4f}°, from each.</source>
      <translation>Відніміть від кожного зближення меридіанів, {angle:+.4f}°.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>The {value} was rejected, but another cause fits about as well, and would move {points} by up to {size}.</source>
      <translation>Вимір {value} відбраковано, але інша причина підходить майже так само й змістила б {points} на величину до {size}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Measure these sights again.</source>
      <translation>Повторіть ці виміри.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>The network has no redundancy.</source>
      <translation>Мережа не має надлишкових вимірів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Add a closing sight or repeat some observations to check the work.</source>
      <translation>Щоб проконтролювати роботу, додайте замикальний вимір або повторіть деякі виміри.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>σ₀ is {sigma0:.3f} with {dof} degrees of freedom; the chi-square test passes from {low:.3f} to {high:.3f} at {confidence} confidence.</source>
      <translation>σ₀ дорівнює {sigma0:.3f}, ступенів свободи: {dof}; тест хі-квадрат проходить від {low:.3f} до {high:.3f} за довірчої ймовірності {confidence}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>The work is better than its standard deviations. If they are set too high, they can hide small blunders.</source>
      <translation>Робота точніша за свої СКП. Завищені СКП можуть приховати невеликі грубі похибки.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>No single cause was found. Look for several blunders, and check the names, the units and the control.</source>
      <translation>Єдиної причини не знайдено. Шукайте кілька грубих похибок і перевірте назви, одиниці та вихідні пункти.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>No further mistake stands out: the standard deviations are about {factor:.1f} times too small.</source>
      <translation>Інших помилок не видно: СКП занижено приблизно в {factor:.1f} раза.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Enter larger ones, as the variance components suggest.</source>
      <translation>Введіть більші, як підказують компоненти дисперсії.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Suspect observations: {count}. The worst is the {value}, with residual {residual} and |w| = {w:.2f} against {critical:.2f}.</source>
      <translation>Підозрілих вимірів: {count}. Найгірший — {value}, з поправкою {residual} і |w| = {w:.2f} проти {critical:.2f}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>One blunder can make its neighbours look suspect, so correct the worst first and run again.</source>
      <translation>Одна груба похибка може зробити підозрілими й сусідні виміри, тож спершу виправте найгірший і повторіть запуск.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Rejected: {values}.</source>
      <translation>Відбраковано: {values}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>In plan only, a distance is computed from its slope distance and zenith angle: either may be at fault.</source>
      <translation>У плановому вирівнюванні відстань обчислено з похилої відстані та зенітного кута: помилковим може бути будь-який із них.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>The distances were corrected by {figures}.</source>
      <translation>У відстані введено поправки {figures}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source> and </source>
      <translation> і </translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>The weakest position is that of point {point}: {size:.1f} mm at {confidence} confidence.</source>
      <translation>Найслабший у плані пункт {point}: {size:.1f} mm за довірчої ймовірності {confidence}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>The weakest height is that of point {point}: {size:.1f} mm at one sigma.</source>
      <translation>Найслабший за висотою пункт {point}: {size:.1f} mm (одна сигма).</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Accuracies are a posteriori: scaled by σ₀.</source>
      <translation>Оцінка точності апостеріорна: СКП помножено на сигма0.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Accuracies are a priori: they follow from the stated standard deviations.</source>
      <translation>Оцінка точності апріорна: вона випливає із заданих СКП.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/adjustment_verdict.py" />
      <source>Side shots and other observations without redundancy: {count}, such as the {value}.</source>
      <translation>Пікети та інші виміри без контролю: {count}, наприклад {value}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/ellipse_plan.py" />
      <source>to a mark</source>
      <translation>на орієнтир</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/ellipse_plan.py" />
      <source>ellipse {caption}</source>
      <translation>еліпс {caption}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/ellipse_plan.py" />
      <source>over the limit</source>
      <translation>поза допуском</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/method_tables.py" />
      <source>Correlate (per unit)</source>
      <translation>Корелата (на одиницю)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/method_tables.py" />
      <source>These observations alone fix the points and orientations. Their corrections were the unknowns.</source>
      <translation>Самих цих вимірів досить, щоб визначити пункти й орієнтування. Невідомими були поправки до них.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/method_tables.py" />
      <source>Correlates</source>
      <translation>Корелати</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/method_tables.py" />
      <source>K = −N⁻¹W with N = AΣAᵀ, and the corrections are V = ΣAᵀK.</source>
      <translation>K = −N⁻¹W, де N = AΣAᵀ, а поправки V = ΣAᵀK.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_sections.py" />
      <source>Observations given no weight</source>
      <translation>Виміри з нульовою вагою</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_sections.py" />
      <source>Observations rejected</source>
      <translation>Вилучені виміри</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_sections.py" />
      <source>Control against the free solution</source>
      <translation>Вихідні пункти порівняно з вільним вирівнюванням</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_sections.py" />
      <source>Not tested: the network has too many control points for its size.</source>
      <translation>Не перевірено: для мережі такого розміру вихідних пунктів забагато.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_sections.py" />
      <source>The shift leads from the given position to where the observations and the other control put the point. Over 1, it has moved.</source>
      <translation>Зміщення спрямоване від заданого положення до того, яке дають виміри та інші вихідні пункти. Якщо відношення понад 1, пункт змістився.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_sections.py" />
      <source>What the residuals say of each type's standard deviations. Nothing here is applied.</source>
      <translation>Що поправки свідчать про СКП кожного виду вимірів. Нічого з цього не застосовано.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_sections.py" />
      <source>Correct the suspect observations first: they inflate these figures.</source>
      <translation>Спершу виправте підозрілі виміри: вони завищують ці числа.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_sections.py" />
      <source>In a network this large these are first estimates; enter them and run again to refine them.</source>
      <translation>Для такої великої мережі це перші наближення; введіть їх і запустіть знову, щоб уточнити.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_sections.py" />
      <source>The largest of each correction. The layer of observations holds them all.</source>
      <translation>Найбільше значення кожної поправки. Шар вимірів містить усі.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_sections.py" />
      <source>Relative precision</source>
      <translation>Точність взаємного положення</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_tables.py" />
      <source>Step</source>
      <translation>Крок</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_tables.py" />
      <source>Observed − computed from the rest (mm or ″)</source>
      <translation>Виміряне − обчислене з решти (mm або ″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_tables.py" />
      <source>Standardised residual, a priori</source>
      <translation>Нормована поправка, апріорна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_tables.py" />
      <source>σ₀ before</source>
      <translation>Сигма0 до</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_tables.py" />
      <source>σ₀ after</source>
      <translation>Сигма0 після</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_tables.py" />
      <source>Component</source>
      <translation>Складова</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_tables.py" />
      <source>Shift east (mm)</source>
      <translation>Зміщення на схід (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_tables.py" />
      <source>Shift north (mm)</source>
      <translation>Зміщення на північ (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_tables.py" />
      <source>Shift in height (mm)</source>
      <translation>Зміщення за висотою (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_tables.py" />
      <source>Test statistic ÷ its limit</source>
      <translation>Статистика тесту ÷ її межа</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_tables.py" />
      <source>Redundancy</source>
      <translation>Надлишковість</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_tables.py" />
      <source>Estimated ÷ stated</source>
      <translation>Оцінена ÷ задана</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_tables.py" />
      <source>Its SD</source>
      <translation>Її СКП</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_tables.py" />
      <source>Stated SD (mm or ″)</source>
      <translation>Задана СКП (mm або ″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_tables.py" />
      <source>Estimated SD (mm or ″)</source>
      <translation>Оцінена СКП (mm або ″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_tables.py" />
      <source>Unit</source>
      <translation>Одиниця</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_tables.py" />
      <source>Suggests</source>
      <translation>Рекомендовано</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_tables.py" />
      <source>less centring error</source>
      <translation>меншу похибку центрування</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_tables.py" />
      <source>SD height difference (mm)</source>
      <translation>СКП перевищення (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/adjustment/review_tables.py" />
      <source>Limit (mm)</source>
      <translation>Допуск (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Every observation is needed to fix the points. Add a closing sight or repeat some observations.</source>
      <translation>Усі виміри необхідні для визначення пунктів. Додайте замикальне візування або повторіть деякі виміри.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Nothing checks this network: it has no redundancy, so no condition.</source>
      <translation>Ця мережа безконтрольна: у ній немає надлишкових вимірів, а отже й умов.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>The field work does not close: {failed} of {count} conditions fail.</source>
      <translation>Нев'язки польових вимірів недопустимі. Не виконано умов: {failed} із {count}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Each condition passes, but together the misclosures are too large.</source>
      <translation>Кожна умова в допуску, але в сукупності нев'язки завеликі.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>{failed} of {count} conditions exceed the tolerance, by no more than chance explains.</source>
      <translation>Умов поза допуском: {failed} із {count}, і це пояснюється випадковими похибками.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>The field work closes: every condition is within tolerance ({count} in all).</source>
      <translation>Нев'язки польових вимірів допустимі: усі умови в допуску (разом {count}).</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>The tolerance is {factor:.2f} standard deviations, which about {expected:.1f} conditions would exceed in faultless work. Together the misclosures give σ₀ = {sigma0:.2f}; up to {high:.2f} passes.</source>
      <translation>Допуск становить {factor:.2f} СКП; у бездоганній роботі його перевищило б у середньому {expected:.1f} умови. У сукупності нев'язки дають сигма0 = {sigma0:.2f}; допустимо до {high:.2f}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Ferrero's error of an angle is {error:.2f}″ (triangles: {count}).</source>
      <translation>СКП кута за формулою Ферреро: {error:.2f}″ (трикутників: {count}).</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Some stations are unchecked.</source>
      <translation>Деякі станції не мають контролю.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>The {value} explains the misclosures best, if it is off by {error}.</source>
      <translation>Нев'язки найкраще пояснює вимір «{value}», якщо його похибка становить {error}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>The conditions cannot tell it from: {values}.</source>
      <translation>За умовами його не відрізнити від: {values}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Observations that no condition checks: {count}, such as the {value}.</source>
      <translation>Вимірів, яких не контролює жодна умова: {count}, наприклад «{value}».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Failed conditions</source>
      <translation>Невиконані умови</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Observations that best explain the misclosures</source>
      <translation>Виміри, що найкраще пояснюють нев'язки</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Conditions by type</source>
      <translation>Умови за видами</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Equations</source>
      <translation>Рівняння</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Traverses with the junctions as unknowns</source>
      <translation>Ходи з вузловими пунктами як невідомими</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>over the tolerance</source>
      <translation>поза допуском</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>significant</source>
      <translation>невипадкова нев'язка</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>most suspect observation</source>
      <translation>найпідозріліший вимір</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>No.</source>
      <translation>№</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Misclosure</source>
      <translation>Нев'язка</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>SD</source>
      <translation>СКП</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Tolerance</source>
      <translation>Допуск</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Misclosure ÷ SD</source>
      <translation>Нев'язка ÷ СКП</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>{failed} of {all}</source>
      <translation>{failed} із {all}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Rank</source>
      <translation>Місце</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Likely error</source>
      <translation>Імовірна помилка</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Its conditions that fail</source>
      <translation>Його невиконані умови</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Each line supposes that this observation alone is wrong: the likely error is by how much it is too large, and w is that error ÷ its standard deviation. Above {critical:.2f} an observation is suspect. Correct the first and rerun.</source>
      <translation>У кожному рядку припущено, що помилковий лише цей вимір: імовірна помилка показує, на скільки він завеликий, а w — це помилка ÷ її СКП. Якщо w понад {critical:.2f}, вимір підозрілий. Виправте перший і запустіть знову.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>All</source>
      <translation>Усі</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>The count by rank always holds. The other formulas are for plain figures: a ring, a line between control points or a point fixed by resection moves conditions from one type to another.</source>
      <translation>Підрахунок за рангом справджується завжди. Інші формули призначено для простих фігур: кільце, лінія між вихідними пунктами або пункт, визначений оберненою засічкою, переводять умови з одного виду в інший.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Failed</source>
      <translation>Поза допуском</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Count</source>
      <translation>Кількість</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Formula</source>
      <translation>Формула</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>By formula</source>
      <translation>За формулою</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Found</source>
      <translation>Знайдено</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>v(A→B) is the correction to a direction, and vβ, vα, vs and vh those to an angle, an azimuth, a distance and a height difference, in arcseconds and millimetres. The last term is the misclosure W, computed minus required. Sine-rule conditions are in ppm, and after “lg” in units of the sixth decimal of the logarithm.</source>
      <translation>v(A→B) — поправка до напрямку, а vβ, vα, vs і vh — поправки до кута, дирекційного кута, відстані та перевищення, у секундах і міліметрах. Останній член — нев'язка W, обчислене значення мінус теоретичне. Синусні умови подано в ppm, а після «lg» — в одиницях шостого знака логарифма.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Condition</source>
      <translation>Умова</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Equation</source>
      <translation>Рівняння</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>The same traverses as A·V + B·X + W = 0: {equations} equations less {unknowns} unknowns δ. These misclosures rest on the approximate values, so they are no test.</source>
      <translation>Ті самі ходи у вигляді A·V + B·X + W = 0; рівнянь: {equations}, невідомих δ: {unknowns}. Ці нев'язки залежать від наближених значень, тому не є контролем.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Unknown</source>
      <translation>Невідоме</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_report.py" />
      <source>Approximate value</source>
      <translation>Наближене значення</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_tables.py" />
      <source>SD (mm, ″ or ppm)</source>
      <translation>СКП (mm, ″ або ppm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_tables.py" />
      <source>Tolerance (mm, ″ or ppm)</source>
      <translation>Допуск (mm, ″ або ppm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_tables.py" />
      <source>Angular or linear</source>
      <translation>Кутова чи лінійна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_tables.py" />
      <source>Misclosure, logarithmic (6th decimal)</source>
      <translation>Нев'язка логарифмічна (6-й знак)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_tables.py" />
      <source>Misclosure (mm, ″ or ppm)</source>
      <translation>Нев'язка (mm, ″ або ppm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_tables.py" />
      <source>Coefficient</source>
      <translation>Коефіцієнт</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_tables.py" />
      <source>Unit of the coefficient</source>
      <translation>Одиниця коефіцієнта</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_tables.py" />
      <source>Coefficient, logarithmic (6th decimal)</source>
      <translation>Коефіцієнт логарифмічний (6-й знак)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_tables.py" />
      <source>Likely error (mm or ″)</source>
      <translation>Імовірна помилка (mm або ″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_tables.py" />
      <source>Likely error ÷ its SD</source>
      <translation>Імовірна помилка ÷ її СКП</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_tables.py" />
      <source>Failed conditions with this observation</source>
      <translation>Невиконані умови з цим виміром</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_tables.py" />
      <source>Conditions with this observation</source>
      <translation>Умови з цим виміром</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_tables.py" />
      <source>Expected</source>
      <translation>Очікувано</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_tables.py" />
      <source>Misclosure (mm or ″)</source>
      <translation>Нев'язка (mm або ″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_tables.py" />
      <source>Correction or unknown</source>
      <translation>Поправка або невідоме</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_tables.py" />
      <source>Approximate value of the unknown</source>
      <translation>Наближене значення невідомого</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_tables.py" />
      <source>Correction to the unknown (mm or ″)</source>
      <translation>Поправка до невідомого (mm або ″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>Repeat</source>
      <translation>Повторний вимір</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>Figure</source>
      <translation>Фігура</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>Horizon</source>
      <translation>Горизонт</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>Angle sum</source>
      <translation>Сума кутів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>Side</source>
      <translation>Сторона</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>Central system</source>
      <translation>Центральна система</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>Quadrilateral</source>
      <translation>Чотирикутник</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>Closing line</source>
      <translation>Замикальна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>General</source>
      <translation>Загальна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>east</source>
      <translation>схід</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>north</source>
      <translation>північ</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>length</source>
      <translation>довжина</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>angle</source>
      <translation>кут</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>Intersection</source>
      <translation>Пряма засічка</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>Resection</source>
      <translation>Обернена засічка</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>{value} = its value computed from the others</source>
      <translation>{value} = його значення, обчислене з інших</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>Σβ of the parts = the whole angle</source>
      <translation>Σβ частин = цілий кут</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>measured azimuth = fixed azimuth</source>
      <translation>виміряний дирекційний кут = твердий дирекційний кут</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>{rule}, with the route turned and scaled to fit {first} and {second}</source>
      <translation>{rule}, після повороту й масштабування ходу за пунктами {first} і {second}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>√((ΣΔe)² + (ΣΔn)²) = closing line</source>
      <translation>√((ΣΔe)² + (ΣΔn)²) = замикальна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>Σ s·sin(α − α of the closing line) = 0</source>
      <translation>Σ s·sin(α − α замикальної) = 0</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>one measurement = the other</source>
      <translation>один вимір = другий</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>the angles, added or subtracted, lead back to the first sight</source>
      <translation>кути, додані чи відняті, повертають до першого напрямку</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>α at the start + Σβ ± 180° a side = α at the end</source>
      <translation>α початковий + Σβ ± 180° на сторону = α кінцевий</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>measured angle = angle computed from the sides</source>
      <translation>виміряний кут = кут, обчислений за сторонами</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>measured side = fixed side</source>
      <translation>виміряна сторона = тверда сторона</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>angles computed from the sides close round the centre</source>
      <translation>кути, обчислені за сторонами, замикають горизонт у центрі</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/conditions/condition_text.py" />
      <source>Σ of the corner angles computed from the sides = 360°</source>
      <translation>Σ кутів при вершинах, обчислених за сторонами = 360°</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/findings_table.py" />
      <source>Code</source>
      <translation>Код</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/findings_table.py" />
      <source>Severity</source>
      <translation>Важливість</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/findings_table.py" />
      <source>Rank of the cause</source>
      <translation>Ранг причини</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/findings_table.py" />
      <source>Rows of the input</source>
      <translation>Рядки вхідних даних</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/findings_table.py" />
      <source>Size of the mistake</source>
      <translation>Величина помилки</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/findings_table.py" />
      <source>Finding</source>
      <translation>Зауваження</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/findings_table.py" />
      <source>Remedy</source>
      <translation>Що зробити</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/network_plan.py" />
      <source>observed</source>
      <translation>виміряно</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/network_plan.py" />
      <source>new point</source>
      <translation>визначуваний пункт</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/network_plan.py" />
      <source>control</source>
      <translation>вихідний пункт</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/network_plan.py" />
      <source>Plan of the network</source>
      <translation>Схема мережі</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/network_plan.py" />
      <source>The new points, closer:</source>
      <translation>Визначувані пункти у більшому масштабі:</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/network_plan.py" />
      <source>The plan is thinned out. The output layers hold everything.</source>
      <translation>Схему проріджено. Шари результатів містять усе.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/page.py" />
      <source>{shown} of {total} rows are shown. The output layers hold them all.</source>
      <translation>Показано рядків: {shown} із {total}. Шари результатів містять усі.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/page.py" />
      <source>Cause</source>
      <translation>Причина</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/page.py" />
      <source>en</source>
      <translation>uk</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_report.py" />
      <source>These nodes are tied to no control: {nodes}.</source>
      <translation>Ці вузли не прив'язано до вихідних пунктів: {nodes}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_report.py" />
      <source>Rely on the rigorous weights. The shortcuts are optimistic: here Kotov's fraction gives up to {kotov:.2f} times the rigorous weight, Kozlov's formula {kozlov:.2f} times and successive approximations {successive:.2f} times. Too high a weight understates the error.</source>
      <translation>Покладайтеся на строгі ваги. Наближені способи завищують точність: тут відношення до строгої ваги сягає {kotov:.2f} для дробу Котова, {kozlov:.2f} для формули Козлова і {successive:.2f} для послідовних наближень. Завищена вага занижує похибку.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_report.py" />
      <source>Azimuths and positions are taken as adjusted separately, with a known azimuth at every control point. The position errors leave out the errors of the nodes' azimuths, so they are too small far from control and on open traverses. Confirm the design with the pre-analysis.</source>
      <translation>Прийнято, що дирекційні кути й координати вирівнюються окремо, а на кожному вихідному пункті відомий дирекційний кут. СКП положення не враховують похибок дирекційних кутів у вузлах, тому вони занижені далеко від вихідних пунктів і у висячих ходах. Перевірте проєкт попередньою оцінкою точності.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_report.py" />
      <source>A point in the middle of a long line can be weaker than any node.</source>
      <translation>Пункт посередині довгого ходу може бути слабшим за будь-який вузол.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_report.py" />
      <source>Kotov's worksheets for the weakest nodes</source>
      <translation>Відомості за Котовим для найслабших вузлів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_report.py" />
      <source>{what}: the weakest node is {node}, with a standard error of {sd} (weight {weight}).</source>
      <translation>{what}: найслабший вузол — {node}, його СКП {sd} (вага {weight}).</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_report.py" />
      <source>line</source>
      <translation>хід</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_report.py" />
      <source>not tied to control</source>
      <translation>без прив'язки до вихідних пунктів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_report.py" />
      <source>node, with its standard error</source>
      <translation>вузол і його СКП</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_report.py" />
      <source>The weight of a line is {rule}, and weight 1 has a standard error of {sd}. In brackets is the ratio to the rigorous weight. Equivalent replacement looks only two lines away, so it alone errs on the low side.</source>
      <translation>Вага лінії — це {rule}; СКП одиниці ваги — {sd}. У дужках наведено відношення до строгої ваги. Еквівалентна заміна враховує лише дві лінії від вузла, тому тільки вона занижує вагу.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_report.py" />
      <source>The shortcuts give each line its own share of a control point's error, so they may fall on either side.</source>
      <translation>Наближені способи відносять на кожну лінію окрему частку похибки вихідного пункту, тому можуть відхилятися в будь-який бік.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_report.py" />
      <source>{what}: nodes, the weakest first</source>
      <translation>{what}: вузли, спочатку найслабші</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_report.py" />
      <source>Node</source>
      <translation>Вузол</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_report.py" />
      <source>Standard error</source>
      <translation>СКП</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_report.py" />
      <source>Rigorous weight</source>
      <translation>Строга вага</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_report.py" />
      <source>The weight is {weight}. Control sum: the orders add up to {sum}, and the lines reached to {total}.</source>
      <translation>Вага дорівнює {weight}. Контрольна сума: за порядками {sum}, за охопленими лініями {total}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_report.py" />
      <source>The points beyond order {order} are taken as fixed.</source>
      <translation>Пункти, дальші за порядок {order}, прийнято за тверді.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_report.py" />
      <source>Work from the last order upwards: R = [p₀] + [p]·R′ ÷ ([p] + R′), where R′ is the row below.</source>
      <translation>Обчислюйте від останнього порядку вгору: R = [p₀] + [p]·R′ ÷ ([p] + R′), де R′ — значення з рядка нижче.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_tables.py" />
      <source>Kotov</source>
      <translation>Котов</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_tables.py" />
      <source>Equivalent replacement</source>
      <translation>Еквівалентна заміна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_tables.py" />
      <source>Kozlov</source>
      <translation>Козлов</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_tables.py" />
      <source>Successive approximations</source>
      <translation>Послідовні наближення</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_tables.py" />
      <source>Position</source>
      <translation>Положення</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_tables.py" />
      <source>Control, node or untied</source>
      <translation>Вихідний, вузол або без прив'язки</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_tables.py" />
      <source>{what}: rigorous weight</source>
      <translation>{what}: строга вага</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_tables.py" />
      <source>{what}: standard error ({unit})</source>
      <translation>{what}: СКП ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_tables.py" />
      <source>{what}: {method} ÷ rigorous</source>
      <translation>{what}: {method} ÷ строга вага</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_tables.py" />
      <source>Row in the lines</source>
      <translation>Рядок у шарі ліній</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_tables.py" />
      <source>{what}: weight</source>
      <translation>{what}: вага</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_tables.py" />
      <source>Tied to control</source>
      <translation>Прив'язано до вихідних пунктів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_tables.py" />
      <source>Order</source>
      <translation>Порядок</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_tables.py" />
      <source>Number of points</source>
      <translation>Кількість пунктів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_tables.py" />
      <source>[p₀], to control</source>
      <translation>[p₀], до вихідних пунктів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_tables.py" />
      <source>[p], between nodes</source>
      <translation>[p], між вузлами</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_tables.py" />
      <source>Fraction from this order outwards</source>
      <translation>Дріб від цього порядку й далі</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_tables.py" />
      <source>Control sum of all orders</source>
      <translation>Контрольна сума всіх порядків</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/node_weight_tables.py" />
      <source>Weight of all lines reached</source>
      <translation>Вага всіх охоплених ліній</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_report.py" />
      <source>The redundancy number is the share of a mistake that would show in the residual. The minimal detectable bias (MDB) is the smallest mistake that the test would find four times in five. An observation that is measured twice checks its reading, but not a wrong target or a badly centred tripod.</source>
      <translation>Число надлишковості — це частка помилки, яка проявиться в поправці. Найменша виявна похибка (MDB) — найменша помилка, яку тест знайде в чотирьох випадках із п'яти. Дворазове вимірювання контролює відлік, але не виявляє хибної візирної цілі чи погано відцентрованого штатива.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_report.py" />
      <source>Points, the weakest first</source>
      <translation>Пункти, спочатку найслабші</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_report.py" />
      <source>Least checked observations</source>
      <translation>Найслабше контрольовані виміри</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_report.py" />
      <source>All planned observations</source>
      <translation>Усі запроєктовані виміри</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_report.py" />
      <source>Pre-analysis</source>
      <translation>Попередня оцінка точності</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_report.py" />
      <source>line over its limit</source>
      <translation>лінія поза допуском</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_report.py" />
      <source>planned sight</source>
      <translation>запроєктоване візування</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_report.py" />
      <source>The weakest heights, at {confidence} confidence</source>
      <translation>Найслабші висоти за довірчої ймовірності {confidence}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_tables.py" />
      <source>Limit in position (mm)</source>
      <translation>Допуск положення (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_tables.py" />
      <source>Height error, confidence (mm)</source>
      <translation>Довірча похибка висоти (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_tables.py" />
      <source>Limit in height (mm)</source>
      <translation>Допуск висоти (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_tables.py" />
      <source>Mean redundancy number</source>
      <translation>Середнє число надлишковості</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_tables.py" />
      <source>Meets the requirement</source>
      <translation>Відповідає вимозі</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_verdict.py" />
      <source>The plan does not determine these points: {points}.</source>
      <translation>Проєкт не визначає цих пунктів: {points}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_verdict.py" />
      <source>The plan does not reach the required accuracy.</source>
      <translation>Проєкт не забезпечує потрібної точності.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_verdict.py" />
      <source>The plan reaches the required accuracy only where it can be judged.</source>
      <translation>Проєкт забезпечує потрібну точність лише там, де її можна оцінити.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_verdict.py" />
      <source>No required accuracy was given, so the plan is not judged.</source>
      <translation>Потрібну точність не задано, тому висновку щодо проєкту немає.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_verdict.py" />
      <source>Not judged: the plan does not measure all that the requirement asks about.</source>
      <translation>Висновку немає: проєкт передбачає вимірювання не всього, чого стосується вимога.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_verdict.py" />
      <source>The plan reaches the required accuracy, but some mistakes would not show.</source>
      <translation>Проєкт забезпечує потрібну точність, але деякі помилки залишилися б невиявленими.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_verdict.py" />
      <source>The plan reaches the required accuracy, and every station will be checked.</source>
      <translation>Проєкт забезпечує потрібну точність, і кожна станція матиме контроль.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_verdict.py" />
      <source>The plan reaches the required accuracy, and every observation will be checked.</source>
      <translation>Проєкт забезпечує потрібну точність, і кожен вимір матиме контроль.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_verdict.py" />
      <source>No observation in use reaches these new points: {points}. Draw sights to them, or take them out of the points.</source>
      <translation>Жоден використаний вимір не стосується цих визначуваних пунктів: {points}. Накресліть візування на них або вилучіть їх із шару пунктів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_verdict.py" />
      <source>Over their limit, or at the end of a line that is: {points}.</source>
      <translation>Понад допуск або на кінці лінії, що його перевищує: {points}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_verdict.py" />
      <source>Add sights or control near the weakest points, or plan a more precise instrument.</source>
      <translation>Додайте візування або вихідні пункти поблизу найслабших пунктів чи передбачте точніший прилад.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_verdict.py" />
      <source>The network is free: the errors of points refer to its own datum, not to any outside control.</source>
      <translation>Мережа вільна: похибки пунктів віднесено до її власного датуму, а не до зовнішніх вихідних пунктів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_verdict.py" />
      <source>The {what} of these new points is not judged: {points}.</source>
      <translation>Не оцінено ({what}) для цих визначуваних пунктів: {points}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_verdict.py" />
      <source>The weakest {what} is that of point {point}: {size:.1f} mm at {confidence} confidence.</source>
      <translation>Найслабший пункт ({what}) — {point}: {size:.1f} mm за довірчої ймовірності {confidence}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_verdict.py" />
      <source>A limit in {what} is given, but the plan determines no {what}.</source>
      <translation>Задано допуск для величини «{what}», але проєкт не визначає величини «{what}».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_verdict.py" />
      <source>The weakest line is {line}: {size:.1f} mm between its ends at {confidence} confidence.</source>
      <translation>Найслабша лінія — {line}: {size:.1f} mm між її кінцями за довірчої ймовірності {confidence}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_verdict.py" />
      <source>A relative limit is given, but it applies to positions, and the plan has no line in plan.</source>
      <translation>Задано відносний допуск, але він стосується планового положення, а в проєкті немає жодної планової лінії.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_verdict.py" />
      <source>Its limit is {limit:.1f} mm. Over their limit: {failed} of {count}.</source>
      <translation>Допуск становить {limit:.1f} mm. Поза допуском: {failed} із {count}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_verdict.py" />
      <source>Its limit is {limit:.1f} mm.</source>
      <translation>Допуск становить {limit:.1f} mm.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/preanalysis_verdict.py" />
      <source>Observations that would have no redundancy: {count}, such as the {value}. Tie their points to another station.</source>
      <translation>Вимірів, що залишаться без контролю: {count}, наприклад {value}. Прив'яжіть їхні пункти ще до однієї станції.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/resection_results.py" />
      <source>A resection breaks down everywhere on this map. Choose another extent or other control points.</source>
      <translation>Обернена засічка вироджується на всій цій карті. Виберіть інше охоплення або інші вихідні пункти.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/resection_results.py" />
      <source>Nowhere on this map does a resection meet the tolerance of {limit:g} mm.</source>
      <translation>Ніде на цій карті обернена засічка не вкладається в допуск {limit:g} mm.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/resection_results.py" />
      <source>A resection meets the tolerance of {limit:g} mm on {share} % of the map.</source>
      <translation>Обернена засічка вкладається в допуск {limit:g} mm на {share} % карти.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/resection_results.py" />
      <source>The least position error is {error:.1f} mm, at east {place.real:.1f}, north {place.imag:.1f}. The tolerance is set against {factor:g} position errors, so it is met up to {limit:.4g} mm on the map.</source>
      <translation>Найменша СКП положення — {error:.1f} mm, у точці E {place.real:.1f}, N {place.imag:.1f}. Допуск порівнюється із СКП положення, помноженою на {factor:g}, тож на карті йому відповідають значення до {limit:.4g} mm.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/resection_results.py" />
      <source>The map has {columns} × {rows} cells of {size:g} {unit}. The solution breaks down in {count}, which have no data.</source>
      <translation>Карта має {columns} × {rows} комірок розміром {size:g} {unit}. Комірок без даних, де розв'язок вироджується: {count}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/resection_results.py" />
      <source>Independent angles of {sd:.3g}″: {angles}.</source>
      <translation>Незалежні кути із СКП {sd:.3g}″: {angles}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/resection_results.py" />
      <source>One round of directions of {sd:.3g}″ to {names}.</source>
      <translation>Один прийом напрямків із СКП {sd:.3g}″ на {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/resection_results.py" />
      <source>Control and centring are taken as error-free, and lines of sight as clear.</source>
      <translation>Вихідні пункти й центрування вважаються безпомилковими, а видимість — відкритою.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/resection_results.py" />
      <source>Nothing checks this resection: a wrong angle or target would go unnoticed.</source>
      <translation>Ця засічка не має контролю: хибний кут або візирна ціль залишаться непоміченими.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/resection_results.py" />
      <source>Keep away from the danger circle through the control points: on it there is no solution.</source>
      <translation>Тримайтеся подалі від небезпечного кола, що проходить через вихідні пункти: на ньому розв'язку немає.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/resection_results.py" />
      <source>Keep away from the danger curve, on which there is no solution. Elsewhere two places may fit the same two angles, so you need a rough position.</source>
      <translation>Тримайтеся подалі від небезпечної кривої, на якій розв'язку немає. Поза нею тим самим двом кутам можуть відповідати дві точки, тому потрібне наближене положення.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/resection_results.py" />
      <source>The control points lie close to one circle, and the resection is weak all along it.</source>
      <translation>Вихідні пункти лежать близько до одного кола, і вздовж усього цього кола засічка слабка.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/resection_results.py" />
      <source>The control points lie on no common circle, so there is no danger circle while all are used.</source>
      <translation>Вихідні пункти не лежать на спільному колі, тож небезпечного кола немає, доки використано їх усі.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/resection_results.py" />
      <source>Kind</source>
      <translation>Вид</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/resection_results.py" />
      <source>Centre east</source>
      <translation>Центр, схід (E)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/resection_results.py" />
      <source>Centre north</source>
      <translation>Центр, північ (N)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/resection_results.py" />
      <source>Radius ({unit})</source>
      <translation>Радіус ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>No result for {names}. {reason}</source>
      <translation>Немає результату для {names}. {reason}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>None of the points can be set out this way.</source>
      <translation>Жодну з точок не можна винести цим способом.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>May miss the tolerance of {limit:g} mm: {count} of {total} points.</source>
      <translation>Точок, що можуть вийти за допуск {limit:g} mm: {count} із {total}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>Can be set out within {limit:g} mm: {rest} of {total} points.</source>
      <translation>Точок, які можна винести в межах {limit:g} mm: {rest} із {total}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>Every point can be set out within {limit:g} mm ({total}).</source>
      <translation>Усі точки можна винести в межах {limit:g} mm ({total}).</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>The weakest is {name} ({method}, from {station}): its position error is {sd:.1f} mm, and {factor:g} times that, {expected:.1f} mm, is set against the tolerance.</source>
      <translation>Найслабша точка — {name} ({method}, зі станції {station}): її СКП положення {sd:.1f} mm; з допуском порівнюється це значення, помножене на {factor:g}, тобто {expected:.1f} mm.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>Over the tolerance: {names}. Use a nearer station, a longer base line or a better instrument.</source>
      <translation>Поза допуском: {names}. Використайте ближчу станцію, довший базис або точніший прилад.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>Points by method: {methods}.</source>
      <translation>Точок за способами: {methods}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>Not computed: {count}.</source>
      <translation>Не обчислено: {count}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>polar</source>
      <translation>полярний</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>offsets</source>
      <translation>перпендикуляри</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>alignment</source>
      <translation>створний</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>centring</source>
      <translation>центрування</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>marking</source>
      <translation>фіксація</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>Errors taken as zero: {names}.</source>
      <translation>Похибки, прийняті за нуль: {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>Lines of sight are taken as clear.</source>
      <translation>Видимість вважається відкритою.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>Plan</source>
      <translation>Схема</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>Methods compared</source>
      <translation>Порівняння способів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>Stake-out</source>
      <translation>Винесення в натуру</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>May reach</source>
      <translation>Може сягнути</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>Gozhiy</source>
      <translation>Гожий</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>Sight on station</source>
      <translation>Візування на станцію</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>Sight on backsight</source>
      <translation>Візування на задню точку</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>Handbook</source>
      <translation>Довідник</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>Standard position errors in mm, each method from its own best station; the worst points come first. The last four are for offsets. Gozhiy's formula holds if the right angle is turned from a distant mark, and a sight on an end of the base line adds to it. The handbook formula omits the error of lining in the foot point: it is optimistic, and is never used for the verdict.</source>
      <translation>СКП положення в mm, для кожного способу з його найкращої станції; спочатку найгірші точки. Останні чотири стовпці стосуються способу перпендикулярів. Формула Гожого чинна, якщо прямий кут відкладають від віддаленого орієнтира, а візування на кінець базису збільшує похибку. Формула з довідника не враховує похибки встановлення основи перпендикуляра у створ: вона завищує точність і для висновку ніколи не використовується.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>base line</source>
      <translation>базис</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>station</source>
      <translation>станція</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_report.py" />
      <source>design point</source>
      <translation>проєктна точка</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_sheet.py" />
      <source>Lengths are horizontal, in {unit}, as on the grid: no scale factor is applied.</source>
      <translation>Довжини горизонтальні ({unit}), на площині проєкції: масштабний коефіцієнт не застосовано.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_sheet.py" />
      <source>Lengths are horizontal, in {unit} on the ground: grid ÷ {scale:.7f}.</source>
      <translation>Довжини горизонтальні ({unit}), на місцевості: довжина на проєкції ÷ {scale:.7f}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_sheet.py" />
      <source>Check each peg by its distance from the backsight. That distance is the same on the wrong side of the base line, so check the side against the plan. Points marked ! may miss the tolerance.</source>
      <translation>Перевіряйте кожен кілок за відстанню від задньої точки. По інший бік базису ця відстань така сама, тож бік звіряйте з планом. Точки, позначені !, можуть вийти за допуск.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_sheet.py" />
      <source>Surveyor</source>
      <translation>Виконавець</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_sheet.py" />
      <source>Instrument</source>
      <translation>Прилад</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_sheet.py" />
      <source>Date</source>
      <translation>Дата</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_sheet.py" />
      <source>Field sheet</source>
      <translation>Польова відомість</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_sheet.py" />
      <source>{station}: E {a[0]:.3f}, N {a[1]:.3f}. {backsight}: E {b[0]:.3f}, N {b[1]:.3f}, azimuth {azimuth}, distance {base:.3f}.</source>
      <translation>{station}: E {a[0]:.3f}, N {a[1]:.3f}. {backsight}: E {b[0]:.3f}, N {b[1]:.3f}, дирекційний кут {azimuth}, відстань {base:.3f}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_sheet.py" />
      <source>Station {station}, backsight {backsight}</source>
      <translation>Станція {station}, задня точка {backsight}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_sheet.py" />
      <source>Polar: set zero on {backsight} and turn clockwise.</source>
      <translation>Полярний спосіб: установіть нуль на {backsight} і відкладайте кут за годинниковою стрілкою.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_sheet.py" />
      <source>Offsets: measure from {station} towards {backsight} (minus: behind {station}). Always face {backsight} from {station} to tell left from right, also for a minus: left is towards azimuth {left}, right towards {right}.</source>
      <translation>Спосіб перпендикулярів: відкладайте від {station} у бік {backsight} (мінус: позаду {station}). Ліво і право завжди визначайте, дивлячись із {station} на {backsight}, також і за мінуса: ліворуч — дирекційний кут {left}, праворуч — {right}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_sheet.py" />
      <source>Alignment: measure from {station} towards {backsight} (minus: behind {station}).</source>
      <translation>Створний спосіб: відкладайте від {station} у бік {backsight} (мінус: позаду {station}).</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_sheet.py" />
      <source>Angle</source>
      <translation>Кут</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_sheet.py" />
      <source>Distance</source>
      <translation>Відстань</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_sheet.py" />
      <source>Along</source>
      <translation>Уздовж</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_sheet.py" />
      <source>Turn from</source>
      <translation>Кут від</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_sheet.py" />
      <source>distant mark</source>
      <translation>віддалений орієнтир</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_sheet.py" />
      <source>From backsight</source>
      <translation>Від задньої точки</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_sheet.py" />
      <source>Error (mm)</source>
      <translation>Похибка (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_sheet.py" />
      <source>Set</source>
      <translation>Винесено</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>Polar (mm)</source>
      <translation>Полярний спосіб (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>Alignment (mm)</source>
      <translation>Створний спосіб (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>Offsets, as sighted (mm)</source>
      <translation>Перпендикуляри, вибране візування (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>Offsets, Gozhiy's formula (mm)</source>
      <translation>Перпендикуляри, формула Гожого (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>Offsets, sight on the station (mm)</source>
      <translation>Перпендикуляри, візування на станцію (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>Offsets, sight on the backsight (mm)</source>
      <translation>Перпендикуляри, візування на задню точку (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>Offsets, handbook formula (mm)</source>
      <translation>Перпендикуляри, формула з довідника (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>Chosen method</source>
      <translation>Вибраний спосіб</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>No station is within reach. Add a base line nearer to the point.</source>
      <translation>У межах досяжності немає станції. Додайте базис ближче до точки.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>The point is not on a base line within reach. Choose another method.</source>
      <translation>Точка не лежить у створі жодного досяжного базису. Виберіть інший спосіб.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>This method cannot reach the point. Choose another.</source>
      <translation>Цим способом точку винести неможливо. Виберіть інший.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>The point is farther than the backsight.</source>
      <translation>Точка розташована далі, ніж задня точка.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>Position error (mm)</source>
      <translation>СКП положення (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>Largest likely error (mm)</source>
      <translation>Найбільша ймовірна похибка (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>Tolerance (mm)</source>
      <translation>Допуск (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>Angle from the backsight ({unit})</source>
      <translation>Кут від задньої точки ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>Azimuth ({unit})</source>
      <translation>Дирекційний кут ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>Distance from the station ({unit})</source>
      <translation>Відстань від станції ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>Along the base line ({unit})</source>
      <translation>Уздовж базису ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>Offset, right positive ({unit})</source>
      <translation>Перпендикуляр, додатний праворуч ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>Check: distance from the backsight ({unit})</source>
      <translation>Контроль: відстань від задньої точки ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>Station to backsight ({unit})</source>
      <translation>Від станції до задньої точки ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>Right angle turned from</source>
      <translation>Орієнтир для прямого кута</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/planning/stakeout_tables.py" />
      <source>Points set out from here</source>
      <translation>Точок, що виносяться звідси</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/plot.py" />
      <source>{length:g} mm in the ellipses</source>
      <translation>{length:g} mm в еліпсах</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/plot.py" />
      <source>N</source>
      <translation>Пн</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/run.py" />
      <source>Setting</source>
      <translation>Параметр</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/run.py" />
      <source>Warnings</source>
      <translation>Попередження</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/run.py" />
      <source>How the data were read</source>
      <translation>Як прочитано дані</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/run.py" />
      <source>Settings</source>
      <translation>Налаштування</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/table_view.py" />
      <source>yes</source>
      <translation>так</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/table_view.py" />
      <source>no</source>
      <translation>ні</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Not computed: none of the lines can be used.</source>
      <translation>Не обчислено: жодна з ліній не придатна.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>May not close within the tolerance: {count} of {total}.</source>
      <translation>Нев'язка може перевищити допуск: {count} із {total}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Every traverse computed should close within the tolerance ({total}).</source>
      <translation>Нев'язки всіх обчислених ходів мають бути в допуску ({total}).</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>The worst is {name}.</source>
      <translation>Найгірший — {name}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>This assumes control or bearings that {count} of them lack.</source>
      <translation>Це за наявності вихідних пунктів або дирекційних кутів, яких частині ходів бракує ({count}).</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Without control and a bearing at both ends: {names}. Read the open end, or the weakest point without bearings.</source>
      <translation>Без вихідного пункту й дирекційного кута на обох кінцях: {names}. Дивіться значення для кінця висячого ходу або для найслабшого пункту без дирекційних кутів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>The tolerance ({limits}) is set against {factor:g} standard errors of the rigorous end misclosure. Both ends are taken as error-free control with known bearings; for a hanging traverse read the open end instead.</source>
      <translation>Допуск ({limits}) порівнюється зі строгою СКП нев'язки в кінці ходу, помноженою на {factor:g}. Обидва кінці вважаються безпомилковими вихідними пунктами з відомими дирекційними кутами; для висячого ходу дивіться натомість похибку його кінця.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Its misclosure may reach {expected:.1f} mm, and {allowed:.1f} mm is allowed.</source>
      <translation>Його нев'язка може сягнути {expected:.1f} mm за допустимої {allowed:.1f} mm.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>With sides of {side:.0f} m, a straight traverse may be {length:.0f} m long (sides: {count}).</source>
      <translation>За сторін {side:.0f} m прямолінійний хід може мати довжину {length:.0f} m (сторін: {count}).</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>No straight traverse with sides of {side:.0f} m meets the tolerance.</source>
      <translation>Жоден прямолінійний хід зі сторонами {side:.0f} m не вкладається в допуск.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>The angles set the limit.</source>
      <translation>Довжину обмежує точність кутів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>The distances set the limit.</source>
      <translation>Довжину обмежує точність відстаней.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>angles</source>
      <translation>кути</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>distances</source>
      <translation>відстані</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Tolerance and longest traverse</source>
      <translation>Допуск і гранична довжина ходу</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>The worst come first. The longest traverse is a straight one by Kostetska's formulas, with the same mean side or the same number of sides; 0 means that none meets the tolerance. The formulas are generous for few sides, by 5 % for three.</source>
      <translation>Спочатку найгірші. Граничну довжину обчислено за формулами Костецької для прямолінійного ходу з тією самою середньою стороною або тією самою кількістю сторін; 0 означає, що жоден хід не вкладається в допуск. За малої кількості сторін формули дають завелику довжину: для трьох — на 5 %.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Length (m)</source>
      <translation>Довжина (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>May reach (mm)</source>
      <translation>Може сягнути (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Allowed (mm)</source>
      <translation>Допуск (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Longest, same side (m)</source>
      <translation>Гранична, та сама сторона (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Its sides</source>
      <translation>Сторін у ньому</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Limited by</source>
      <translation>Що обмежує</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Longest, same number (m)</source>
      <translation>Гранична, та сама кількість (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Misclosure at the end</source>
      <translation>Нев'язка в кінці ходу</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Standard errors in mm, after the angular misclosure is shared out and before the coordinates are adjusted. These are not the errors of any adjusted point. Kostetska's t, u and M assume a straight line of equal sides; the rigorous values are for the line as drawn.</source>
      <translation>СКП у mm після розподілу кутової нев'язки й до вирівнювання координат. Це не похибки якогось вирівняного пункту. Величини t, u і M за Костецькою передбачають прямолінійний хід із рівними сторонами; строгі значення обчислено для накресленої лінії.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>t, along</source>
      <translation>t, поздовжня</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>u, across</source>
      <translation>u, поперечна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Rigorous, along</source>
      <translation>Строга, поздовжня</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Rigorous, across</source>
      <translation>Строга, поперечна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Rigorous, total</source>
      <translation>Строга, повна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Rigorous, 1 : N</source>
      <translation>Строга, 1 : N</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Errors of points</source>
      <translation>Похибки пунктів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Rigorous standard errors in mm. The weakest point is that of the traverse adjusted between fixed ends, with bearings at both or at neither. The open end has control and a bearing at the start only.</source>
      <translation>Строгі СКП у mm. Найслабший пункт визначено для ходу, вирівняного між твердими кінцями, з дирекційними кутами на обох кінцях або без них. Висячий хід має вихідний пункт і дирекційний кут лише на початку.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Weakest, along</source>
      <translation>Найслабший, поздовжня</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Weakest, across</source>
      <translation>Найслабший, поперечна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Weakest, total</source>
      <translation>Найслабший, повна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Weakest without bearings, total</source>
      <translation>Найслабший без дирекційних кутів, повна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Open end, along</source>
      <translation>Кінець висячого, поздовжня</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Open end, across</source>
      <translation>Кінець висячого, поперечна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Open end, total</source>
      <translation>Кінець висячого, повна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Position errors after adjustment</source>
      <translation>СКП положення після вирівнювання</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>Notes on the lines</source>
      <translation>Примітки до ліній</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_report.py" />
      <source>weakest point</source>
      <translation>найслабший пункт</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>Largest likely misclosure (mm)</source>
      <translation>Найбільша ймовірна нев'язка (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>Mean side (m)</source>
      <translation>Середня сторона (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>Misclosure along by formula, t (mm)</source>
      <translation>Поздовжня нев'язка за формулою, t (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>Misclosure across by formula, u (mm)</source>
      <translation>Поперечна нев'язка за формулою, u (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>Misclosure by formula, M (mm)</source>
      <translation>Нев'язка за формулою, M (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>Relative error by formula, 1 : N</source>
      <translation>Відносна похибка за формулою, 1 : N</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>t if the ppm are one scale error (mm)</source>
      <translation>t, якщо ppm — спільна похибка масштабу (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>End misclosure</source>
      <translation>Нев'язка в кінці</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>End misclosure, 1 : N</source>
      <translation>Нев'язка в кінці, 1 : N</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>Weakest adjusted vertex, from 0</source>
      <translation>Найслабша вирівняна вершина, від 0</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>Weakest adjusted point</source>
      <translation>Найслабший вирівняний пункт</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>Weakest point without bearings</source>
      <translation>Найслабший пункт без дирекційних кутів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>Open end</source>
      <translation>Кінець висячого ходу</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>Most sides of this mean length</source>
      <translation>Найбільша кількість сторін такої середньої довжини</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>Longest traverse with this mean side (m)</source>
      <translation>Гранична довжина ходу з такою середньою стороною (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>Longest traverse with this number of sides (m)</source>
      <translation>Гранична довжина ходу з такою кількістю сторін (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>Side at which u = t (m)</source>
      <translation>Сторона, за якої u = t (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>Weakest adjusted station</source>
      <translation>Найслабша вирівняна станція</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>Lacks control or a bearing at an end</source>
      <translation>На кінці немає вихідного пункту або орієнтування</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>{case}, along (mm)</source>
      <translation>{case}, поздовжня (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>{case}, across (mm)</source>
      <translation>{case}, поперечна (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>{case}, total (mm)</source>
      <translation>{case}, повна (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>Vertex, from 0</source>
      <translation>Вершина, від 0</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>SD along (mm)</source>
      <translation>Поздовжня СКП (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>SD across (mm)</source>
      <translation>Поперечна СКП (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/accuracy_tables.py" />
      <source>Weakest of its traverse</source>
      <translation>Найслабша у своєму ході</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Not tested: the test applies to none of the lines.</source>
      <translation>Не перевірено: критерій не застосовний до жодної з ліній.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Too bent to count as stretched: {count} of {total}.</source>
      <translation>Надто зігнуті, щоб вважатися витягнутими: {count} із {total}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Stretched: every traverse tested is straight enough ({total}).</source>
      <translation>Витягнуті: усі перевірені ходи достатньо прямолінійні ({total}).</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>The test is Trevogo's, with K = {percent:g} % (k = {k:.2f}).</source>
      <translation>Застосовано критерій Тревого з K = {percent:g} % (k = {k:.2f}).</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Not tested: {count}.</source>
      <translation>Не перевірено: {count}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>A bent traverse is not a wrong one. Straighten it, split it at a junction, or take its errors from the bent model.</source>
      <translation>Зігнутий хід не означає помилковий. Випряміть його, розбийте у вузловому пункті або беріть його похибки з моделі зігнутого ходу.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>It strays {eta:.1f} m from its axis ({eta_lim:.1f} m allowed) and turns {alpha:.1f}° from it ({alpha_lim:.1f}° allowed).</source>
      <translation>Він відходить від осі на {eta:.1f} m (допустимо {eta_lim:.1f} m) і відхиляється від її напрямку на {alpha:.1f}° (допустимо {alpha_lim:.1f}°).</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Vertices outside the corridor: {vertices}.</source>
      <translation>Вершини поза коридором: {vertices}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Sides too skew: {sides}.</source>
      <translation>Надто відхилені сторони: {sides}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Trevogo's criterion</source>
      <translation>Критерій Тревого</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>The worst come first. The axis runs through the mean of the vertices, parallel to the closing line. η is a vertex's distance from it and α a side's angle to it; η₀ and α₀ are their limits.</source>
      <translation>Спочатку найгірші. Вісь проходить через центр ваги вершин паралельно замикальній. η — відстань вершини від осі, α — кут між стороною та віссю; η₀ і α₀ — їхні допустимі значення.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Closing line (m)</source>
      <translation>Замикальна (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>η max (m)</source>
      <translation>η макс. (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>η₀ (m)</source>
      <translation>η₀ (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>α max (°)</source>
      <translation>α макс. (°)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>α₀ (°)</source>
      <translation>α₀ (°)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Corridors</source>
      <translation>Коридори</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Errors of the end point</source>
      <translation>Похибки кінцевого пункту</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Standard errors of the misclosure, in mm. The bent model holds for any shape. One short skew side can fail the test and yet leave the two models close.</source>
      <translation>СКП нев'язки в mm. Модель зігнутого ходу чинна для будь-якої форми. Через одну коротку відхилену сторону хід може не пройти перевірки, хоча обидві моделі дадуть близькі значення.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Along, bent</source>
      <translation>Поздовжня, зігнутий</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Along, stretched</source>
      <translation>Поздовжня, витягнутий</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Across, bent</source>
      <translation>Поперечна, зігнутий</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Across, stretched</source>
      <translation>Поперечна, витягнутий</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Other criteria, for comparison</source>
      <translation>Інші критерії для порівняння</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Chebotarev limits the offset from the closing line, whatever the instrument. Antonyuzhenko assumes equal sides and K = 10 %. Akulov's shortcut covers 6 to 17 vertices and fails for unequal sides.</source>
      <translation>Критерій Чеботарьова обмежує відхилення від замикальної незалежно від приладу. Критерій Антонюженка передбачає рівні сторони й K = 10 %. Спрощена формула Акулова охоплює від 6 до 17 вершин і непридатна для нерівних сторін.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Stretched by Chebotarev</source>
      <translation>Витягнутий за Чеботарьовим</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Offset (m)</source>
      <translation>Відхилення (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Allowed (m)</source>
      <translation>Допуск (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>Stretched by Antonyuzhenko</source>
      <translation>Витягнутий за Антонюженком</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>η₀′ (m)</source>
      <translation>η₀′ (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>α₀′ (°)</source>
      <translation>α₀′ (°)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>[D²] (m²)</source>
      <translation>[D²] (m²)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>By Akulov (m²)</source>
      <translation>За Акуловим (m²)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>allowed corridor</source>
      <translation>допустимий коридор</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>axis</source>
      <translation>вісь</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>side too skew</source>
      <translation>сторона надто відхилена</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>outside the corridor</source>
      <translation>поза коридором</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>{name}: stretched.</source>
      <translation>{name}: витягнутий.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_report.py" />
      <source>{name}: bent.</source>
      <translation>{name}: зігнутий.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Stretched (Trevogo)</source>
      <translation>Витягнутий (Тревого)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Farthest from the axis, η max (m)</source>
      <translation>Найбільша відстань від осі, η макс. (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Allowed, η₀ (m)</source>
      <translation>Допуск, η₀ (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Most skew side, α max (°)</source>
      <translation>Найбільше відхилення сторони, α макс. (°)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Allowed, α₀ (°)</source>
      <translation>Допуск, α₀ (°)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Q: error across ÷ along</source>
      <translation>Q: поперечна похибка ÷ поздовжня</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Negligibility factor k</source>
      <translation>Коефіцієнт нехтовної малості k</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Error along, bent model (mm)</source>
      <translation>Поздовжня похибка, модель зігнутого ходу (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Error across, bent model (mm)</source>
      <translation>Поперечна похибка, модель зігнутого ходу (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Error along, stretched model (mm)</source>
      <translation>Поздовжня похибка, модель витягнутого ходу (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Error across, stretched model (mm)</source>
      <translation>Поперечна похибка, модель витягнутого ходу (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Stretched (Chebotarev)</source>
      <translation>Витягнутий (Чеботарьов)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Farthest from the closing line (m)</source>
      <translation>Найбільша відстань від замикальної (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Chebotarev: allowed offset (m)</source>
      <translation>Чеботарьов: допустиме відхилення (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Chebotarev: allowed α (°)</source>
      <translation>Чеботарьов: допуск α (°)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Stretched (Antonyuzhenko)</source>
      <translation>Витягнутий (Антонюженко)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Antonyuzhenko: allowed η (m)</source>
      <translation>Антонюженко: допуск η (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Antonyuzhenko: allowed α (°)</source>
      <translation>Антонюженко: допуск α (°)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>[D²], exact (m²)</source>
      <translation>[D²], точно (m²)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>[D²] by Akulov's shortcut (m²)</source>
      <translation>[D²] за спрощеною формулою Акулова (m²)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Along the axis, ξ (m)</source>
      <translation>Уздовж осі, ξ (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Left of the axis, η (m)</source>
      <translation>Ліворуч від осі, η (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Side, from 1</source>
      <translation>Сторона, від 1</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Length of the side (m)</source>
      <translation>Довжина сторони (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Angle to the axis, α (°)</source>
      <translation>Кут з віссю, α (°)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/bendiness_tables.py" />
      <source>Too skew</source>
      <translation>Надто відхилена</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Computation sheets</source>
      <translation>Відомості обчислення координат</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>likely fault</source>
      <translation>імовірна помилка</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Traverse</source>
      <translation>Хід</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Ends</source>
      <translation>Кінці</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Angular (″)</source>
      <translation>Кутова (″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Allowed (″)</source>
      <translation>Допуск (″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Along (mm)</source>
      <translation>Поздовжня (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Across (mm)</source>
      <translation>Поперечна (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Linear (mm)</source>
      <translation>Лінійна (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Relative</source>
      <translation>Відносна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>* Has an end off control, such as a junction. The misclosures are those of a whole route through it, to control or round a loop, which its sheet shows. A fault anywhere on that route makes it fail. Signs follow each traverse's own direction, which may oppose that of a shared sheet.</source>
      <translation>* Один із кінців не є вихідним пунктом (наприклад, вузловий). Нев'язки стосуються цілого маршруту через цей хід, до вихідних пунктів або по полігону, який показано в його відомості. Помилка будь-де на цьому маршруті виводить хід за допуск. Знаки відповідають власному напрямку кожного ходу, який може бути протилежним до напрямку спільної відомості.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Length (km)</source>
      <translation>Довжина (km)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Setups</source>
      <translation>Станцій</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Misclosure (mm)</source>
      <translation>Нев'язка (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>unconfirmed: not checked against the standard</source>
      <translation>не підтверджено: не звірено з нормативним документом</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>unconfirmed: quoted at second hand</source>
      <translation>не підтверджено: взято з вторинного джерела</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>your own value</source>
      <translation>ваше власне значення</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Limit</source>
      <translation>Допуск</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Angles lie on the left, and repeats are averaged. A misclosure is computed minus required. The angular one is shared equally between the angles; what then remains is shared between the sides by their length (the compass rule). Each row holds the side that leaves its station. For final coordinates, use Adjust network.</source>
      <translation>Кути ліві, повторні виміри усереднено. Нев'язка — це обчислене значення мінус теоретичне. Кутову нев'язку розподілено порівну на всі кути; те, що залишається після цього, розподілено пропорційно довжинам сторін. У кожному рядку наведено сторону, що виходить із його станції. Остаточні координати дає алгоритм «Вирівняти мережу».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>The sheet has no coordinates: they need a control point with an orientation, or two.</source>
      <translation>У відомості немає координат: для них потрібен вихідний пункт з орієнтуванням або два вихідні пункти.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>from {mark}</source>
      <translation>з {mark}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>to {mark}</source>
      <translation>на {mark}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Sum</source>
      <translation>Сума</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Required</source>
      <translation>Теоретична</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Left angle</source>
      <translation>Лівий кут</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>v (″)</source>
      <translation>v (″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Side ({unit})</source>
      <translation>Сторона ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>ΔE ({unit})</source>
      <translation>ΔE ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>v (mm)</source>
      <translation>v (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>ΔN ({unit})</source>
      <translation>ΔN ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>angular</source>
      <translation>кутова</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>along</source>
      <translation>поздовжня</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>across</source>
      <translation>поперечна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>linear</source>
      <translation>лінійна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>relative</source>
      <translation>відносна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Misclosures: {figures}.</source>
      <translation>Нев'язки: {figures}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>fails</source>
      <translation>поза допуском</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>passes</source>
      <translation>у допуску</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Test</source>
      <translation>Перевірка</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_report.py" />
      <source>Result</source>
      <translation>Результат</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>No limit fails</source>
      <translation>Жодного допуску не порушено</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Limits that fail</source>
      <translation>Порушені допуски</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Stations</source>
      <translation>Станції</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Starts on</source>
      <translation>Починається на</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Ends on</source>
      <translation>Закінчується на</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Oriented ends</source>
      <translation>Орієнтовані кінці</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Closed against</source>
      <translation>На що замкнено</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Route of the misclosures</source>
      <translation>Маршрут обчислення нев'язок</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Oriented ends of the route</source>
      <translation>Орієнтовані кінці маршруту</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Length of the route ({unit})</source>
      <translation>Довжина маршруту ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Angles in the closure</source>
      <translation>Кутів у нев'язці</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Angular misclosure (″)</source>
      <translation>Кутова нев'язка (″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Allowed angular misclosure (″)</source>
      <translation>Допустима кутова нев'язка (″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Misclosure east (mm)</source>
      <translation>Нев'язка по осі E (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Misclosure north (mm)</source>
      <translation>Нев'язка по осі N (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Misclosure along (mm)</source>
      <translation>Поздовжня нев'язка (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Misclosure across, to the right (mm)</source>
      <translation>Поперечна нев'язка, праворуч (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Linear misclosure (mm)</source>
      <translation>Лінійна нев'язка (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Allowed linear misclosure (mm)</source>
      <translation>Допустима лінійна нев'язка (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Relative misclosure (1 : N)</source>
      <translation>Відносна нев'язка (1 : N)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Allowed relative misclosure (1 : N)</source>
      <translation>Допустима відносна нев'язка (1 : N)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Allowed length ({unit})</source>
      <translation>Допустима довжина ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Allowed sides</source>
      <translation>Допустима кількість сторін</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Shortest side ({unit})</source>
      <translation>Найкоротша сторона ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Allowed shortest side ({unit})</source>
      <translation>Допустима найкоротша сторона ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Longest side ({unit})</source>
      <translation>Найдовша сторона ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Allowed longest side ({unit})</source>
      <translation>Допустима найдовша сторона ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Remarks</source>
      <translation>Зауваження</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Tolerance class</source>
      <translation>Клас допусків</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Role</source>
      <translation>Роль</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>East by the compass rule ({unit})</source>
      <translation>Схід (E) після розподілу нев'язки ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>North by the compass rule ({unit})</source>
      <translation>Північ (N) після розподілу нев'язки ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Left angle ({angle})</source>
      <translation>Лівий кут ({angle})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Correction to the angle (″)</source>
      <translation>Поправка в кут (″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Azimuth to the next station ({angle})</source>
      <translation>Дирекційний кут на наступну станцію ({angle})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Side to the next station ({unit})</source>
      <translation>Сторона до наступної станції ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Δ east ({unit})</source>
      <translation>Приріст ΔE ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Correction east (mm)</source>
      <translation>Поправка в ΔE (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Δ north ({unit})</source>
      <translation>Приріст ΔN ({unit})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Correction north (mm)</source>
      <translation>Поправка в ΔN (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Likely fault here</source>
      <translation>Імовірна помилка тут</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Worst status of its traverses</source>
      <translation>Найгірший стан його ходів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>First row of this station</source>
      <translation>Перший рядок цієї станції</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Line or loop</source>
      <translation>Хід або полігон</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Levelled length (km)</source>
      <translation>Довжина нівелірного ходу (km)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Figure of the class</source>
      <translation>Показник класу</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Misclosure ÷ √km (mm)</source>
      <translation>Нев'язка ÷ √km (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Mark</source>
      <translation>Позначка</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_tables.py" />
      <source>Source</source>
      <translation>Джерело</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>link</source>
      <translation>розімкнений</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>loop</source>
      <translation>замкнений</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>hanging</source>
      <translation>висячий</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>section</source>
      <translation>секція</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>angular misclosure</source>
      <translation>кутова нев'язка</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>relative misclosure</source>
      <translation>відносна нев'язка</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>linear misclosure</source>
      <translation>лінійна нев'язка</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>misclosure of the connecting angles</source>
      <translation>нев'язка примичних кутів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>misclosure at control on the way</source>
      <translation>нев'язка на проміжному вихідному пункті</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>number of sides</source>
      <translation>кількість сторін</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>shortest side</source>
      <translation>найкоротша сторона</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>longest side</source>
      <translation>найдовша сторона</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>The angular misclosure is that of the route {route}, through control that has no orientation.</source>
      <translation>Кутову нев'язку обчислено за маршрутом {route}, через вихідні пункти без орієнтування.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>Closed on the azimuths at {first} and {last} only.</source>
      <translation>Замкнено лише на дирекційні кути в пунктах {first} і {last}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>It has an end off control, so the misclosures are those of the whole loop {route}.</source>
      <translation>Один із кінців не є вихідним пунктом, тому нев'язки стосуються всього полігона {route}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>It has an end off control, so the misclosures are those of the whole route {route}, between the control points {first} and {last}.</source>
      <translation>Один із кінців не є вихідним пунктом, тому нев'язки стосуються всього маршруту {route} між вихідними пунктами {first} і {last}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>Closed on its own first station, {first}.</source>
      <translation>Замкнено на власну першу станцію, {first}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>Closed between the control points {first} and {last}.</source>
      <translation>Прокладено між вихідними пунктами {first} і {last}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>Check the connecting angles and the marks at {point}: they turn the whole loop.</source>
      <translation>Перевірте примичні кути й орієнтирні пункти на {point}: вони повертають увесь замкнений хід.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>There are too few conditions to say which observation is at fault.</source>
      <translation>Умов замало, щоб визначити, який вимір помилковий.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>No single angle or side explains the misclosures. Check the control, or look for several faults.</source>
      <translation>Жоден окремий кут чи сторона не пояснює нев'язок. Перевірте вихідні пункти або шукайте кілька помилок.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>Wrong coordinates of a control point fit as well: check {names}.</source>
      <translation>Так само можливі хибні координати вихідного пункту: перевірте {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>Wrong coordinates of a control point would fit: check {names}.</source>
      <translation>Причиною можуть бути хибні координати вихідного пункту: перевірте {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>Most likely at fault: {value}, too large by {size}.</source>
      <translation>Найімовірніша помилка: {value}, значення завищене на {size}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>Most likely at fault: {value}, too small by {size}.</source>
      <translation>Найімовірніша помилка: {value}, значення занижене на {size}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>These fit about as well: {values}.</source>
      <translation>Майже так само ймовірні: {values}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>That lies on the route, but not on this traverse.</source>
      <translation>Цей вимір належить до маршруту, але не до цього ходу.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>the scale of all distances against the control</source>
      <translation>масштаб усіх відстаней відносно вихідних пунктів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>the left angle at {point}</source>
      <translation>лівий кут на пункті {point}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>the side {side}</source>
      <translation>сторона {side}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>{test} {value} against {limit}</source>
      <translation>{test} {value} за допуску {limit}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>It lies on no loop and on no line between benchmarks.</source>
      <translation>Не входить до жодного полігона чи ходу між реперами.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>Its length is unknown. Give length_km.</source>
      <translation>Довжина невідома. Задайте length_km.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>Its setups are unknown. Give n_setups.</source>
      <translation>Кількість станцій невідома. Задайте n_setups.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>The class sets no limit.</source>
      <translation>Клас не встановлює допуску.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>From zenith angles: the limit is three standard deviations, or more for the worst of many sights.</source>
      <translation>За зенітними відстанями: допуск дорівнює потроєній СКП, а для найгіршого з багатьох візувань він більший.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>Its length is only estimated, and so is its limit. Give length_km.</source>
      <translation>Його довжину лише оцінено, а отже й допуск. Задайте length_km.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>A missing hi or ht was taken as 0. Give both, or ignore this if you need no heights.</source>
      <translation>Відсутнє значення hi або ht прийнято за 0. Задайте обидва або не зважайте, якщо висоти не потрібні.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>Curvature and refraction are not corrected, and make about {size:.0f} mm of it. Set REDUCTIONS.</source>
      <translation>Кривину Землі й рефракцію не враховано, а вони дають близько {size:.0f} mm цієї нев'язки. Задайте REDUCTIONS.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>Look first at the parts that lie on no passing line or loop: {parts}.</source>
      <translation>Спершу перевірте ділянки, що не входять до жодного ходу чи полігона в допуску: {parts}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_text.py" />
      <source>A wrong height of a benchmark would fit: check {names}.</source>
      <translation>Причиною може бути хибна висота репера: перевірте {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>Traverses: {counts}.</source>
      <translation>Ходи: {counts}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>Levelling: {counts}.</source>
      <translation>Нівелювання: {counts}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>The field work does not close.</source>
      <translation>Нев'язки польових вимірів перевищують допуск.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>No misclosure is over the tolerance, but the layout breaks the limits.</source>
      <translation>Усі нев'язки в допуску, але геометрія ходів не відповідає вимогам.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>The field work closes.</source>
      <translation>Нев'язки польових вимірів у допуску.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>Nothing could be checked.</source>
      <translation>Нічого не вдалося перевірити.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>No limit fails, but not everything is checked.</source>
      <translation>Жодного допуску не порушено, але перевірено не все.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>Check measurements over the tolerance: {count}.</source>
      <translation>Контрольних вимірів понад допуск: {count}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>Observations that took no part: {count}, such as {value}. Test them with Condition equations.</source>
      <translation>Вимірів, що не брали участі: {count}, наприклад {value}. Перевірте їх алгоритмом «Умовні рівняння».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>The orientation of {names} is not checked: it rests on one connecting angle or azimuth.</source>
      <translation>Орієнтування {names} не проконтрольовано: воно спирається на один примичний або дирекційний кут.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>Check these observations in the field book, or measure them again.</source>
      <translation>Перевірте ці виміри в польовому журналі або повторіть їх.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>Levelling {route}: {value} mm against ±{limit} mm.</source>
      <translation>Нівелювання {route}: {value} mm за допуску ±{limit} mm.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>Close it on control at both ends, with a backsight at each.</source>
      <translation>Замкніть його на вихідні пункти з обох кінців, з орієнтуванням на кожному.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>Tie it to more control, or choose the class that it was planned for.</source>
      <translation>Прив'яжіть його до більшої кількості вихідних пунктів або виберіть клас, для якого його запроєктовано.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>Check the field book. Adjust network ranks the possible causes.</source>
      <translation>Перевірте польовий журнал. «Вирівняти мережу» впорядковує можливі причини.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>Only loops stand on {names}, so that control and the scale are not checked.</source>
      <translation>На {names} спираються лише замкнені ходи, тому ці вихідні дані й масштаб не перевірено.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>Only levelling loops stand on {names}, so the given height is not checked.</source>
      <translation>На {names} спираються лише нівелірні полігони, тому вихідну висоту не перевірено.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>Every link differs from its control by {low} to {high} ppm along its closing line. Check that the distances are reduced to the grid, and the scale of the control.</source>
      <translation>Кожен розімкнений хід розходиться з вихідними пунктами вздовж замикальної на величину від {low} до {high} ppm. Перевірте, чи редуковано відстані на площину проєкції, а також масштаб вихідної мережі.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>Tolerances: {names}.</source>
      <translation>Допуски: {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>Some of these figures are not confirmed from the standard itself: compare them with your copy.</source>
      <translation>Деякі з цих значень не підтверджено за самим нормативним документом: звірте їх зі своїм примірником.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/closure_verdict.py" />
      <source>This is no statement of compliance with a standard.</source>
      <translation>Це не є засвідченням відповідності нормативному документу.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_columns.py" />
      <source>Row of the input layer</source>
      <translation>Рядок вхідного шару</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_plan.py" />
      <source>traverse</source>
      <translation>хід</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_plan.py" />
      <source>vertex</source>
      <translation>вершина</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_plan.py" />
      <source>end</source>
      <translation>кінець</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_plan.py" />
      <source>{drawn} of {total} are drawn, the worst first. The layers hold them all.</source>
      <translation>Показано {drawn} із {total}, спочатку найгірші. У шарах є всі.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_report.py" />
      <source>Side (m)</source>
      <translation>Сторона (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_report.py" />
      <source>Rigorous misclosure across (mm)</source>
      <translation>Строга поперечна нев'язка (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_report.py" />
      <source>Weakest adjusted point, across (mm)</source>
      <translation>Найслабший вирівняний пункт, поперечна (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_report.py" />
      <source>Open end, across (mm)</source>
      <translation>Кінець висячого ходу, поперечна (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_report.py" />
      <source>With this instrument the angles limit the accuracy in {angles} of the {total} designs, and the distances in {distances}.</source>
      <translation>Розглянуто варіантів: {total}. Із цим приладом точність обмежують кути в {angles} з них, а відстані — у {distances}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_report.py" />
      <source>Each design is a straight traverse of equal sides between error-free control, with a bearing at both ends. t and u are standard errors of its misclosure, not of its adjusted points.</source>
      <translation>Кожен варіант — прямолінійний хід із рівними сторонами між безпомилковими вихідними пунктами, з дирекційними кутами на обох кінцях. t і u — СКП його нев'язки, а не вирівняних пунктів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_report.py" />
      <source>Number of sides</source>
      <translation>Кількість сторін</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_report.py" />
      <source>Standard error (mm)</source>
      <translation>СКП (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_report.py" />
      <source>Misclosure, n = {count}</source>
      <translation>Нев'язка, n = {count}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_report.py" />
      <source>t against the number of sides</source>
      <translation>t залежно від кількості сторін</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_report.py" />
      <source>u against the number of sides</source>
      <translation>u залежно від кількості сторін</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_report.py" />
      <source>Allowed distance from the axis</source>
      <translation>Допустима відстань від осі</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_report.py" />
      <source>Allowed angle to the axis</source>
      <translation>Допустимий кут з віссю</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_report.py" />
      <source>Misclosure along and across</source>
      <translation>Поздовжня й поперечна нев'язки</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_report.py" />
      <source>n is the number of sides. Where u lies above t, better angles gain more than better distances.</source>
      <translation>n — кількість сторін. Там, де u більше за t, точніші кути дають більший виграш, ніж точніші відстані.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_report.py" />
      <source>Rigorous values: the middle of the adjusted traverse, and the end of one that is left open.</source>
      <translation>Строгі значення: середина вирівняного ходу та кінець висячого.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_report.py" />
      <source>Allowed bendiness</source>
      <translation>Допустима зігнутість</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/design_report.py" />
      <source>Trevogo's limits on a vertex's distance from the axis and a side's angle to it. They depend a little on the shape, so test a line that comes close to them with Bendiness of traverses.</source>
      <translation>Допуски Тревого для відстані вершини від осі та кута між стороною і віссю. Вони дещо залежать від форми ходу, тому лінію, близьку до них, перевірте інструментом «Зігнутість ходів».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/traverse_list.py" />
      <source>Mark at the start</source>
      <translation>Орієнтир на початку</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/traverse_list.py" />
      <source>Mark at the end</source>
      <translation>Орієнтир у кінці</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/traverse_list.py" />
      <source>Source of the vertices</source>
      <translation>Джерело вершин</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/traverse_list.py" />
      <source>Traverses found: {count} (link {link}, loop {loop}, hanging {hanging}).</source>
      <translation>Знайдено ходів: {count} (розімкнених {link}, замкнених {loop}, висячих {hanging}).</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/traverses/traverse_list.py" />
      <source>The observations do not fix the position of {names}, so they have no line. Add an orientation, or give their stations rough positions in the points layer.</source>
      <translation>Виміри не визначають положення ходів {names}, тому для них немає ліній. Додайте орієнтування або задайте їхнім станціям наближені координати в шарі пунктів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/value_columns.py" />
      <source>Unit of the error</source>
      <translation>Одиниця помилки</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/value_columns.py" />
      <source>Row in the observations</source>
      <translation>Рядок у вимірах</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/value_columns.py" />
      <source>Unit of the value</source>
      <translation>Одиниця значення</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/verdict.py" />
      <source>Read without a warning.</source>
      <translation>Прочитано без попереджень.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/reports/verdict.py" />
      <source>Read, with warnings: {count}.</source>
      <translation>Прочитано, попереджень: {count}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/datum.py" />
      <source>rotation</source>
      <translation>поворот</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/datum.py" />
      <source>tilt</source>
      <translation>нахил</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/datum.py" />
      <source>scale</source>
      <translation>масштаб</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/datum.py" />
      <source>scale of heights</source>
      <translation>масштаб висот</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/datum.py" />
      <source>shift in plan</source>
      <translation>зсув у плані</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/datum.py" />
      <source>shift in height</source>
      <translation>зсув за висотою</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/datum.py" />
      <source>an azimuth or another control point</source>
      <translation>дирекційний кут або ще один вихідний пункт</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/datum.py" />
      <source>a distance or another control point</source>
      <translation>відстань або ще один вихідний пункт</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/datum.py" />
      <source>a control point with east and north</source>
      <translation>вихідний пункт із плановими координатами</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/datum.py" />
      <source>The control does not fix the network of {points}. Left open: {freedoms}. Add {remedies}; or mark enough points with coordinates in the field “datum”, to adjust it as a free network.</source>
      <translation>Вихідні дані не закріплюють мережу пунктів {points}. Не визначено: {freedoms}. Додайте {remedies}; або позначте в полі «datum» достатньо пунктів із координатами, щоб вирівняти мережу як вільну.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/datum.py" />
      <source>, and </source>
      <translation>, а також </translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/datum.py" />
      <source>a control height</source>
      <translation>вихідну висоту</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/datum.py" />
      <source>No observation in use names the control points {points}.</source>
      <translation>Вихідні пункти {points} не згадано в жодному врахованому вимірі.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/iteration.py" />
      <source>The adjustment does not converge; it is least settled at {points}. The observations that fit the starting positions worst are: {values}. Run “Condition equations” to find a blunder, and check the point names, the angle unit, and the control's east and north. If the sights to these points are nearly in line, add one across them.</source>
      <translation>Вирівнювання не збігається; найменш стійкі: {points}. З наближеними координатами найгірше узгоджуються виміри: {values}. Запустіть «Умовні рівняння», щоб знайти грубу похибку, і перевірте назви пунктів, одиницю кутів та координати (схід і північ) вихідних пунктів. Якщо візування на ці пункти майже у створі, додайте поперечне.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/iteration.py" />
      <source>the start</source>
      <translation>початкове наближення</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/necessary.py" />
      <source>The method of necessary observations takes up to {limit} unknowns, and this network has {count}. Choose the parametric method, which gives the same result.</source>
      <translation>Спосіб необхідних вимірів допускає невідомих не більше ніж {limit}, а в цій мережі їх {count}. Виберіть параметричний спосіб, який дає той самий результат.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/pruning.py" />
      <source>no control fixes this part ({freedoms})</source>
      <translation>цю частину не закріплено вихідними даними ({freedoms})</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/pruning.py" />
      <source>the observations do not determine one of its points</source>
      <translation>один із пунктів не визначається з вимірів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/pruning.py" />
      <source>The points {first} and {second} have the same position, but the {value} joins them. Correct a name or a position.</source>
      <translation>Пункти {first} і {second} мають однакове положення, але їх сполучає вимір «{value}». Виправте назву або координати.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/pruning.py" />
      <source>they determine nothing</source>
      <translation>ці виміри нічого не визначають</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/pruning.py" />
      <source>No observation is left to adjust ({reasons}). Check the rows and the field “exclude”.</source>
      <translation>Не залишилося жодного виміру для вирівнювання ({reasons}). Перевірте рядки та поле «exclude».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/pruning.py" />
      <source>The observations determine none of the points {points}. A point needs two observations that cross, such as an angle and a distance. Sights in line do not cross, nor do distances that fail to meet, nor the angles of a resection on the circle through its targets. Check also that names agree between the layers.</source>
      <translation>Виміри не визначають жодного з пунктів {points}. Пункту потрібні два виміри, що дають засічку, наприклад кут і відстань. Засічки не дають візування у створі, відстані, що не перетинаються, і кути оберненої засічки на небезпечному колі. Перевірте також, чи збігаються назви в шарах.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/pruning.py" />
      <source>The weights differ too much, or the network is too weak, to compute it reliably. The heaviest observation is the {value}. To keep an observation exact, use the field “hold” in place of a tiny standard deviation. A traverse of a thousand sides or more needs control along the way.</source>
      <translation>Ваги надто різняться або мережа надто слабка для надійного обчислення. Найбільшу вагу має вимір «{value}». Щоб зберегти вимір незмінним, використайте поле «hold» замість дуже малої СКП. Хід із тисячі й більше сторін потребує проміжних вихідних пунктів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/pruning.py" />
      <source>Not used, because {reason}: {values}.</source>
      <translation>Не використано, бо {reason}: {values}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/screening.py" />
      <source>its direction set has only one target</source>
      <translation>у групі напрямків лише одна візирна ціль</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/screening.py" />
      <source>a zenith angle to a distant mark determines nothing</source>
      <translation>зенітна відстань на орієнтирний пункт нічого не визначає</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/solving.py" />
      <source>No starting positions were found that fit the observations around {point}. Either one of them is grossly wrong, or distances alone leave too many mirror solutions. Look for a blunder, or add the new points to the points layer with rough positions and “control” set to no.</source>
      <translation>Не знайдено наближених координат, що відповідали б вимірам навколо пункту {point}. Або один із вимірів містить грубу похибку, або самі лише відстані залишають забагато дзеркальних розв'язків. Пошукайте грубу похибку або додайте визначувані пункти до шару пунктів із наближеними координатами та значенням no в полі «control».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/solving.py" />
      <source>Around {point} there are more mirror solutions than could be tried. The one taken fits the observations; compare its plot with the field sketch, or give the new points rough positions.</source>
      <translation>Навколо пункту {point} дзеркальних розв'язків більше, ніж вдалося перебрати. Прийнятий відповідає вимірам; порівняйте його схему з абрисом або задайте наближені координати визначуваних пунктів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/solving.py" />
      <source>No reliable starting position could be computed for {points}. Check the observations to these points: their sights must not be in line or on one circle. Or add them to the points layer with rough positions and “control” set to no.</source>
      <translation>Не вдалося обчислити надійні наближені координати пунктів: {points}. Перевірте виміри на ці пункти: візування не повинні бути у створі чи на одному колі. Або додайте їх до шару пунктів із наближеними координатами та значенням no в полі «control».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/start/mirrors.py" />
      <source>Point {point} has two positions that fit the observations equally well: ({first}) and ({second}). In the points layer, give it a rough position near the right one, with “control” set to no; or add an observation that decides.</source>
      <translation>Пункт {point} має два положення, що однаково добре відповідають вимірам: ({first}) і ({second}). У шарі пунктів задайте йому наближене положення біля правильного, зі значенням no в полі «control»; або додайте вимір, що усуне неоднозначність.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/start/mirrors.py" />
      <source>Also uncertain: {points}.</source>
      <translation>Також неоднозначні: {points}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/start/mirrors.py" />
      <source>Distances fit a mirror image too, so at least three points need a position.</source>
      <translation>Відстаням відповідає і дзеркальне відображення, тому положення потрібне щонайменше для трьох пунктів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/weights.py" />
      <source>The {value} has no standard deviation. Give one in its row, or set the instrument's above zero.</source>
      <translation>Вимір «{value}» не має СКП. Задайте її в його рядку або задайте СКП приладу, більшу за нуль.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/solver/weights.py" />
      <source>The correlations between these observations contradict each other: {values}. Check their coefficients.</source>
      <translation>Кореляції між цими вимірами суперечать одна одній: {values}. Перевірте їхні коефіцієнти.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/angle_columns.py" />
      <source>{title}: the columns of degrees, minutes and seconds do not say what they hold. Name the first of them “angle”, “direction” or “azimuth”.</source>
      <translation>{title}: зі стовпців градусів, мінут і секунд не видно, що вони містять. Назвіть перший із них «angle», «direction» або «azimuth».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/book_rules.py" />
      <source>Face</source>
      <translation>Круг</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/book_rules.py" />
      <source>Face left</source>
      <translation>Круг ліво</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/book_rules.py" />
      <source>Face right</source>
      <translation>Круг право</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/book_rules.py" />
      <source>{field} cannot be negative. Correct it.</source>
      <translation>значення {field} не може бути від'ємним. Виправте його.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/book_rules.py" />
      <source>{field} is 0, which counts as empty.</source>
      <translation>{field} дорівнює 0, що вважається порожнім значенням.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/book_rules.py" />
      <source>the field “sd” could be a slope distance or a standard deviation. Rename it to slope_dist, or to sd_dist, sd_dh, sd_angle or sd_dir.</source>
      <translation>поле «sd» може бути і похилою відстанню, і СКП. Перейменуйте його на slope_dist або на sd_dist, sd_dh, sd_angle чи sd_dir.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/book_rules.py" />
      <source>the {field} is missing. Name it in a field “{field}”.</source>
      <translation>не вказано {field}. Назвіть його в полі «{field}».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/build.py" />
      <source>Observations: this layer is the result of an adjustment. Choose the measured one.</source>
      <translation>Виміри: цей шар є результатом вирівнювання. Виберіть шар із виміряними значеннями.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/build.py" />
      <source>Observations: no sight was found. Draw lines, or name a station and a target.</source>
      <translation>Виміри: не знайдено жодного візування. Накресліть лінії або вкажіть station і target.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/build.py" />
      <source>Observations: no observation was found. The layer needs rows with direction, angle, azimuth, distance or dh, or with angles and distances for a whole traverse. Its fields are: {fields}.</source>
      <translation>Виміри: не знайдено жодного виміряного значення. У шарі мають бути рядки з direction, angle, azimuth, distance чи dh або з angles і distances для цілого ходу. Його поля: {fields}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/build.py" />
      <source>A level book, or a column for each face, needs Import survey.</source>
      <translation>Журнал нівелювання або окремі стовпці для кругів читає лише «Імпортувати виміри».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/build.py" />
      <source>Observations excluded by the field “exclude”: {count}.</source>
      <translation>Вилучено вимірів за полем «exclude»: {count}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/build.py" />
      <source>excluded by the user</source>
      <translation>вимір вилучив користувач</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/build.py" />
      <source>Coordinates are in {coordinate}. Where a row states no unit, lengths are in {length} and angles in {angle}.</source>
      <translation>Одиниця координат: {coordinate}. Якщо в рядку одиницю не вказано, одиниця довжин: {length}, кутів: {angle}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/build.py" />
      <source>Line ends with no point nearby became new points: {names}.</source>
      <translation>Кінці ліній, поблизу яких немає пункту, стали визначуваними пунктами: {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/build.py" />
      <source>The new point {name} was made at a line end very close to {neighbour}. If they are one point, move the vertex or raise the snapping distance.</source>
      <translation>Визначуваний пункт {name} створено на кінці лінії дуже близько до {neighbour}. Якщо це один пункт, перемістіть вершину або збільште допуск прив'язки.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/build.py" />
      <source>These names differ only in case, spaces or alphabet, and are taken as different points: {names}.</source>
      <translation>Ці назви різняться лише регістром, пробілами або абеткою і вважаються різними пунктами: {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>it has both a rise and a fall. Delete one of them.</source>
      <translation>задано і підвищення, і пониження. Видаліть одне з них.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>field {field} holds a ditto mark. Write the name out.</source>
      <translation>поле {field} містить знак повторення. Напишіть назву повністю.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>If the station above is meant, read the table with Import survey.</source>
      <translation>Якщо мається на увазі станція з рядка вище, прочитайте таблицю через «Імпортувати виміри».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>field {field} has letters that cannot be read. Save the file as UTF-8, or set the layer's encoding.</source>
      <translation>поле {field} містить літери, які неможливо прочитати. Збережіть файл в UTF-8 або задайте кодування шару.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>the field has both commas and points, so its mark may separate thousands</source>
      <translation>у полі трапляються і коми, і крапки, тож цей знак може відокремлювати тисячі</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>the field {field} has another decimal mark, so this may separate thousands</source>
      <translation>у полі {field} інший десятковий знак, тож цей може відокремлювати тисячі</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>{cell} is read as a decimal number, but {reason}.</source>
      <translation>{cell} прочитано як десятковий дріб, але {reason}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>it must be greater than zero</source>
      <translation>значення має бути більшим за нуль</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>{field} is far from 90°, so it may be counted from the horizon. Give zenith angles, in a field named “zenith”.</source>
      <translation>{field} значно відрізняється від 90°, тож це може бути кут нахилу. Подайте зенітні відстані в полі з назвою «zenith».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>it names no quadrant, as NE 45°30′ does</source>
      <translation>не вказано чверті, як у NE 45°30′</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>{reason} (angles may be written 12.5, 12-55-51.7 or 12°55′51.7″)</source>
      <translation>{reason} (кути можна записувати як 12.5, 12-55-51.7 або 12°55′51.7″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>some pass 360, as gon do</source>
      <translation>деякі перевищують 360, як буває з гонами</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>all of them look like packed D.MMSS</source>
      <translation>усі вони схожі на запис Г.ММСС</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>{title}: angles are read as decimal degrees, but {guess}.</source>
      <translation>{title}: кути прочитано як десяткові градуси, але {guess}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>Check the unit of angles.</source>
      <translation>Перевірте одиницю кутів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>{field} holds decimal numbers, so names such as 1.1 and 1.10 are one point. Load it as text.</source>
      <translation>{field} містить десяткові числа, тому назви на зразок 1.1 і 1.10 стають одним пунктом. Завантажте поле як текст.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>{title}: these are taken as one point: {names}.</source>
      <translation>{title}: ці назви вважаються одним пунктом: {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>{title}: no unit is stated for {fields}, so that of the other headers is used.</source>
      <translation>{title}: для {fields} одиницю не вказано, тому взято одиницю з інших заголовків.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>{field} contradicts the unit in the header. Correct one of them.</source>
      <translation>{field} суперечить одиниці в заголовку. Виправте одне з двох.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>the known units are {units}</source>
      <translation>відомі лише одиниці {units}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>field {field} holds “{cell}”, but {reason}. Correct it or leave it empty.</source>
      <translation>поле {field} містить «{cell}», але {reason}. Виправте його або залиште порожнім.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/cells.py" />
      <source>{title}, row {rows}: {text}</source>
      <translation>{title}, рядок {rows}: {text}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/correlation_rows.py" />
      <source>{title}: add the missing fields {fields}.</source>
      <translation>{title}: додайте відсутні поля {fields}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/correlation_rows.py" />
      <source>{count} observations have obs_id “{name}” and an observation of type “{kind}”. There must be exactly one.</source>
      <translation>рядків з obs_id «{name}» і виміром виду «{kind}»: {count}. Має бути рівно один.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/correlation_rows.py" />
      <source>rho must be a number between −1 and 1.</source>
      <translation>rho має бути числом між −1 і 1.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/correlation_rows.py" />
      <source>this pair names one observation twice, or is given twice. Delete the row.</source>
      <translation>у цій парі один вимір названо двічі або саму пару задано двічі. Видаліть рядок.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/correlation_rows.py" />
      <source>a held observation has no error, so it cannot be correlated. Delete the row.</source>
      <translation>твердий вимір не має похибки, тому не може бути корельованим. Видаліть рядок.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/face_rows.py" />
      <source>the direction is in face 2, and is turned by half a circle. The faces are not averaged, so the instrument's collimation stays in the residuals: Import survey removes it.</source>
      <translation>напрямок виміряно при другому крузі, тож його повернуто на пів кола. Круги не усереднюються, і колімаційна похибка лишається в поправках: її усуває «Імпортувати виміри».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/face_rows.py" />
      <source>the direction is half a circle from an earlier one to the same target. If it is in face 2, say so in a field “face”, or read the table with Import survey.</source>
      <translation>напрямок відрізняється на пів кола від попереднього на ту саму ціль. Якщо це другий круг, укажіть це в полі «face» або прочитайте таблицю через «Імпортувати виміри».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/face_rows.py" />
      <source>{title}: only Import survey reads a column for each face: {fields}.</source>
      <translation>{title}: окремі стовпці для кругів читає лише «Імпортувати виміри»: {fields}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/field_matching.py" />
      <source>{title}: the fields {columns} could each be “{name}”. Keep that name for the right one, and rename the others.</source>
      <translation>{title}: кожне з полів {columns} може бути «{name}». Залиште цю назву потрібному полю, а решту перейменуйте.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/field_matching.py" />
      <source>{title}: there is no field “{column}”. Choose one of: {columns}.</source>
      <translation>{title}: поля «{column}» немає. Виберіть одне з таких: {columns}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/field_matching.py" />
      <source>{title}: the field “{column}” is taken for “{name}”, but that is not read in the unit which its name states. Rename the field, or convert its values.</source>
      <translation>{title}: поле «{column}» прийнято за «{name}», але воно читається не в тій одиниці, яку вказано в назві. Перейменуйте поле або перерахуйте його значення.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/field_matching.py" />
      <source>{title}: fields read: {fields}.</source>
      <translation>{title}: прочитані поля: {fields}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/field_matching.py" />
      <source>{title}: fields not used: {fields}.</source>
      <translation>{title}: невикористані поля: {fields}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/field_matching.py" />
      <source>{title}: these fields are not applied to the distances: {fields}. Unless the instrument has applied them, correct the distances first.</source>
      <translation>{title}: ці поля не враховано у відстанях: {fields}. Якщо прилад їх не врахував, спершу виправте відстані.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/field_matching.py" />
      <source>{title}: these fields are not read, though their names suggest survey data: {fields}. If they are needed, give them GeoNet's field names.</source>
      <translation>{title}: ці поля не прочитано, хоча їхні назви вказують на геодезичні дані: {fields}. Якщо вони потрібні, дайте їм назви полів GeoNet.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/field_matching.py" />
      <source>{title}: some field names cannot be read. Set the layer's encoding.</source>
      <translation>{title}: деякі назви полів неможливо прочитати. Задайте кодування шару.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/field_matching.py" />
      <source>{title}: if this is a traverse sheet with a row per station, use Import survey.</source>
      <translation>{title}: якщо це відомість ходу з рядком на кожну станцію, скористайтеся алгоритмом «Імпортувати виміри».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/field_matching.py" />
      <source>{title}: “{column}” is read as a horizontal distance. If it was measured along the slope, name it slope_dist.</source>
      <translation>{title}: «{column}» прочитано як горизонтальне прокладення. Якщо це похила відстань, назвіть поле slope_dist.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Setup</source>
      <translation>Встановлення приладу</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Direction</source>
      <translation>Напрямок</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Horizontal distance</source>
      <translation>Горизонтальне прокладення</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Height difference</source>
      <translation>Перевищення</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Level setups</source>
      <translation>Кількість нівелірних станцій</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Zenith angle</source>
      <translation>Зенітна відстань</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Slope distance</source>
      <translation>Похила відстань</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Instrument height</source>
      <translation>Висота приладу</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Target height</source>
      <translation>Висота цілі</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Vector east</source>
      <translation>Вектор: схід</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Vector north</source>
      <translation>Вектор: північ</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Vector height</source>
      <translation>Вектор: висота</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Observed east</source>
      <translation>Виміряна координата E</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Observed north</source>
      <translation>Виміряна координата N</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Observed height</source>
      <translation>Виміряна висота</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>SD direction (″)</source>
      <translation>СКП напрямку (″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>SD angle (″)</source>
      <translation>СКП кута (″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>SD azimuth (″)</source>
      <translation>СКП дирекційного кута (″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>SD distance (mm)</source>
      <translation>СКП відстані (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>SD zenith angle (″)</source>
      <translation>СКП зенітної відстані (″)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>SD slope distance (mm)</source>
      <translation>СКП похилої відстані (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>SD vector east (mm)</source>
      <translation>СКП вектора: схід (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>SD vector north (mm)</source>
      <translation>СКП вектора: північ (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>SD vector height (mm)</source>
      <translation>СКП вектора: висота (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>SD observed east (mm)</source>
      <translation>СКП виміряної координати E (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>SD observed north (mm)</source>
      <translation>СКП виміряної координати N (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>SD observed height (mm)</source>
      <translation>СКП виміряної висоти (mm)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Types held exactly</source>
      <translation>Тверді види вимірів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Types excluded</source>
      <translation>Вилучені види вимірів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Traverse: station names</source>
      <translation>Хід: назви станцій</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Traverse: angles</source>
      <translation>Хід: кути</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Traverse: distances</source>
      <translation>Хід: відстані</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Traverse: left or right angles</source>
      <translation>Хід: ліві чи праві кути</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Traverse: foresight at the end</source>
      <translation>Хід: передня точка в кінці</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Traverse: azimuth to the back mark</source>
      <translation>Хід: дирекційний кут на задній орієнтир</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Traverse: azimuth to the forward mark</source>
      <translation>Хід: дирекційний кут на передній орієнтир</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Row name for correlations</source>
      <translation>Назва рядка для кореляцій</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>First row (obs_id)</source>
      <translation>Перший рядок (obs_id)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>First type</source>
      <translation>Перший вид</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Second row (obs_id)</source>
      <translation>Другий рядок (obs_id)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Second type</source>
      <translation>Другий вид</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/fields.py" />
      <source>Correlation coefficient</source>
      <translation>Коефіцієнт кореляції</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/heading.py" />
      <source>{title}: totals, column numbers or a repeated header are passed over in row {rows}.</source>
      <translation>{title}: підсумки, номери стовпців або повторний заголовок пропущено в рядку {rows}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/heading.py" />
      <source>{title}: the text above the header mentions “{unit}”, but units are not read from there. State them in the header, as in “Distance (ft)”, or in the parameters.</source>
      <translation>{title}: у тексті над заголовком згадано «{unit}», але одиниці звідти не читаються. Укажіть їх у заголовку, як у «Distance (ft)», або в параметрах.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/heading.py" />
      <source>{title}: the header ends in row {row} of the layer.</source>
      <translation>{title}: заголовок закінчується в рядку {row} шару.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/local_unit.py" />
      <source>{title}: len_unit differs from row to row. Give all coordinates in one unit.</source>
      <translation>{title}: len_unit у рядках різне. Задайте всі координати в одній одиниці.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/local_unit.py" />
      <source>The layers have no CRS, and state different units ({units}). Give all coordinates in one unit.</source>
      <translation>Шари не мають СК, і в них указано різні одиниці ({units}). Подайте всі координати в одній одиниці.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/pair_rows.py" />
      <source>its {field} is no adjusted or control point. Name one in the field “{field}”, or end the line on one.</source>
      <translation>його {field} не є вирівняним або вихідним пунктом. Укажіть такий пункт у полі «{field}» або закінчіть лінію на ньому.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/planned_rows.py" />
      <source>Planned on the rows without values ({rows}): {kinds}.</source>
      <translation>У рядках без значень ({rows}) запроєктовано: {kinds}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/planned_rows.py" />
      <source>the row has no line and no names, so it plans nothing. Draw it, or delete it.</source>
      <translation>рядок не має ні лінії, ні назв, тож нічого не задає. Накресліть лінію або видаліть рядок.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/planned_rows.py" />
      <source>a sight is drawn more than once, and counts each time. Delete the copy unless you will repeat it.</source>
      <translation>візування накреслено кілька разів, і враховується кожне. Видаліть копію, якщо не плануєте повторювати вимір.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/point_rows.py" />
      <source>{title}: no field holds the point names. Name that field “id”, or choose it in the advanced parameters. The fields are: {fields}.</source>
      <translation>{title}: жодне поле не містить назв пунктів. Назвіть це поле «id» або виберіть його в додаткових параметрах. Наявні поля: {fields}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/point_rows.py" />
      <source>{title}: no point has coordinates. Give them as geometry, or in fields named e, n and h. The fields are: {fields}.</source>
      <translation>{title}: жоден пункт не має координат. Задайте їх геометрією або в полях e, n і h. Наявні поля: {fields}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/point_rows.py" />
      <source>{title}: there is no field “control”, so every point is control.</source>
      <translation>{title}: поля «control» немає, тому всі пункти вихідні.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/point_rows.py" />
      <source>this weighted control comes from an adjustment. With the same observations they count twice, and the accuracies come out too good: use the original control.</source>
      <translation>ці вагові вихідні пункти отримано з вирівнювання. Ті самі виміри буде враховано двічі, а точність — завищено: використайте початкові вихідні дані.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/point_rows.py" />
      <source>the geometry's Z is no height, but a mark for no data. Give the true height.</source>
      <translation>Z геометрії — не висота, а позначка відсутності даних. Вкажіть справжню висоту.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/point_rows.py" />
      <source>the geometry's Z is no height, but a mark for no data. It is not used.</source>
      <translation>Z геометрії — не висота, а позначка відсутності даних. Її не використано.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/point_rows.py" />
      <source>the height is a number that often stands for no data. If it does here, delete it.</source>
      <translation>висота є числом, яким часто позначають відсутність даних. Якщо тут саме так, видаліть її.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/point_rows.py" />
      <source>{title}: the field “{column}” seems to tell control from new points, but every point is held. Name that field “control”.</source>
      <translation>{title}: поле «{column}», схоже, відрізняє вихідні пункти від визначуваних, але всі пункти прийнято твердими. Назвіть це поле «control».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/point_rows.py" />
      <source>the geometry has several points. Give each point a row of its own.</source>
      <translation>геометрія містить кілька точок. Подайте кожен пункт окремим рядком.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/point_rows.py" />
      <source>the fields e and n differ from the geometry. The geometry is used.</source>
      <translation>поля e та n відрізняються від геометрії. Використано геометрію.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/point_rows.py" />
      <source>{title}: x and y are not read, since x is north in some countries and east in others. Rename them to e and n, or choose them in the advanced parameters.</source>
      <translation>{title}: x та y не прочитано, бо в одних країнах x спрямовано на північ, а в інших — на схід. Перейменуйте схід на e, а північ на n, або виберіть ці поля в додаткових параметрах.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/point_rows.py" />
      <source>{field} is “n”, which is read as north. Write “no” if you mean no.</source>
      <translation>{field} має значення «n», що читається як «північ». Якщо йдеться про «ні», напишіть «no».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/point_rows.py" />
      <source>{field} is set, but the point has no coordinates.</source>
      <translation>{field} задано, але пункт не має координат.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/point_rows.py" />
      <source>it must be en, h, enh, yes or no</source>
      <translation>значення має бути en, h, enh, yes або no</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/point_rows.py" />
      <source>{field} is “{text}”, but the point has no {missing}.</source>
      <translation>{field} має значення «{text}», але для пункту не задано: {missing}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/point_rows.py" />
      <source>Give the value, or change {field}.</source>
      <translation>Задайте значення або змініть {field}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/point_rows.py" />
      <source>the point has no name. Fill in its id.</source>
      <translation>пункт не має назви. Заповніть його id.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/point_rows.py" />
      <source>row {row} gives this point another position. Delete or rename one of them.</source>
      <translation>у рядку {row} цей пункт має інше положення. Видаліть або перейменуйте один із них.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/point_rows.py" />
      <source>row {row} gives this point another standard deviation. Delete one of them.</source>
      <translation>у рядку {row} цей пункт має іншу СКП. Видаліть один із них.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/register.py" />
      <source>a vertex lies on several points ({names}). Name the one you mean.</source>
      <translation>вершина лежить на кількох пунктах ({names}). Укажіть назву потрібного.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/register.py" />
      <source>the line is drawn far from a point that it names: {points}. The name counts, so correct it or the vertex.</source>
      <translation>лінію накреслено далеко від названого в ній пункту: {points}. Перевагу має назва, тож виправте її або вершину.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/sight_rows.py" />
      <source>Or draw the line.</source>
      <translation>Або накресліть лінію.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/sight_rows.py" />
      <source>{field} is empty, and is taken as 0. Fill it in, with 0 if that is meant.</source>
      <translation>поле {field} порожнє, тому прийнято 0. Заповніть його, зокрема нулем, якщо так і має бути.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/sight_rows.py" />
      <source>If the one above is meant, read the table with Import survey.</source>
      <translation>Якщо мається на увазі значення з рядка вище, прочитайте таблицю через «Імпортувати виміри».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/sight_rows.py" />
      <source>hi differs from that of the first row of its direction set, so the instrument may have been set up again. If so, give these rows a “setup” of their own.</source>
      <translation>hi відрізняється від значення в першому рядку цього прийому, тож прилад, можливо, встановлено заново. Якщо так, дайте цим рядкам окреме значення “setup”.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/sight_rows.py" />
      <source>it must be yes, no or some of: {kinds}</source>
      <translation>значення має бути yes, no або деякі з таких: {kinds}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/sight_rows.py" />
      <source>Levelled lines without length_km are weighted by n_setups and the setups per km.</source>
      <translation>Ваги нівелірних секцій без length_km визначено за n_setups і кількістю станцій на 1 km.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/sight_rows.py" />
      <source>Levelled lines without length_km or n_setups are weighted by drawn length.</source>
      <translation>Ваги нівелірних ліній без length_km і n_setups визначено за накресленою довжиною.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/sight_rows.py" />
      <source>dh has no length_km, n_setups or sd_dh, so it is weighted as 1 km of levelling.</source>
      <translation>для dh не задано length_km, n_setups чи sd_dh, тому його вага відповідає 1 km нівелювання.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/sight_rows.py" />
      <source>a single angle or distance on a line of several sides is ambiguous. List the values in the fields “angles” and “distances”, or draw each sight as a line of two vertices.</source>
      <translation>один кут або одна відстань на лінії з кількох сторін неоднозначні. Перелічіть виміри в полях «angles» і «distances» або накресліть кожне візування лінією з двох вершин.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/sight_rows.py" />
      <source>“side” applies only to the list “angles”. A single angle runs clockwise from backsight to target: swap those two, and clear “side”.</source>
      <translation>«side» стосується лише списку «angles». Окремий кут відлічується за годинниковою стрілкою від backsight до target: поміняйте їх місцями й очистьте «side».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/sight_rows.py" />
      <source>{field} applies only to a traverse with “angles”. For one sight, use “azimuth”.</source>
      <translation>{field} стосується лише ходу з «angles». Для одного візування використайте «azimuth».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/sight_rows.py" />
      <source>the angle has no backsight. Name it in a field “backsight”. If the angles are circle readings, name their field “direction”, or read the table with Import survey.</source>
      <translation>кут не має задньої точки. Назвіть її в полі «backsight». Якщо кути є відліками за кругом, назвіть їхнє поле «direction» або прочитайте таблицю через «Імпортувати виміри».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/sight_rows.py" />
      <source>station and target are the same point. Correct a name, or the drawing.</source>
      <translation>станція та візирна ціль — той самий пункт. Виправте назву або креслення.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/sight_rows.py" />
      <source>an angle needs three different points. Correct the backsight.</source>
      <translation>для кута потрібні три різні пункти. Виправте задню точку.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/sight_rows.py" />
      <source>{kind} needs its standard deviation. Fill in {field}.</source>
      <translation>для {kind} потрібна СКП. Заповніть {field}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/sight_rows.py" />
      <source>no observation was found, so the row takes no part.</source>
      <translation>не знайдено жодного виміряного значення, тому рядок не враховано.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/traverse_rows.py" />
      <source>a traverse that is not drawn needs every name in “stations”.</source>
      <translation>для ненакресленого ходу в «stations» потрібні всі назви.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/traverse_rows.py" />
      <source>“stations” lists {names} names, but the line has {vertices} vertices. Give one name a vertex.</source>
      <translation>назв у «stations»: {names}, а вершин лінії: {vertices}. Задайте по одній назві на вершину.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/traverse_rows.py" />
      <source>“{field}” is {name}, but “stations” has {other} there.</source>
      <translation>«{field}» має значення {name}, але в «stations» на цьому місці {other}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/traverse_rows.py" />
      <source>Correct one of them.</source>
      <translation>Виправте одне з двох.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/traverse_rows.py" />
      <source>“{field}” is as long as a shapefile allows. Check that its end is not cut off.</source>
      <translation>«{field}» має найбільшу довжину, яку допускає шейп-файл. Перевірте, чи не обрізано кінець.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/traverse_rows.py" />
      <source>vertices {first} and {second} are the same point. Remove one.</source>
      <translation>вершини {first} і {second} — той самий пункт. Видаліть одну.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/traverse_rows.py" />
      <source>“{field}” names the station itself. Correct it.</source>
      <translation>у «{field}» названо саму станцію. Виправте це.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/traverse_rows.py" />
      <source>the angles are read as {side} angles, which mirrors the traverse against its drawing. Check the field “side”, and the direction in which the line is drawn.</source>
      <translation>кути прочитано як {side}, через що хід виходить дзеркальним до креслення. Перевірте поле «side» і напрямок, у якому накреслено лінію.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/traverse_rows.py" />
      <source>left</source>
      <translation>ліві</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/traverse_rows.py" />
      <source>right</source>
      <translation>праві</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/traverse_rows.py" />
      <source>{field} turns the traverse against its drawing. It must be the azimuth from the station to the mark; if yours runs from the mark to the station, add 180°.</source>
      <translation>{field} розвертає хід відносно креслення. Це має бути дирекційний кут зі станції на орієнтир; якщо ваш спрямовано з орієнтира на станцію, додайте 180°.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/traverse_rows.py" />
      <source>“angles” lists {count} values, but the traverse has {corners} angles, at {stations}. An end has an angle only with backsight or az_start, foresight or az_end. Leave a gap for an unmeasured angle.</source>
      <translation>значень в «angles»: {count}, а кутів у ході: {corners}, на пунктах {stations}. Кінець ходу має кут лише за наявності backsight чи az_start, foresight чи az_end. Для невиміряного кута залиште пропуск.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/traverse_rows.py" />
      <source>the angle at {point} has the same point on both arms.</source>
      <translation>кут на пункті {point} має той самий пункт на обох сторонах.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/traverse_rows.py" />
      <source>Leave a gap in its place.</source>
      <translation>Залиште на його місці пропуск.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/traverse_rows.py" />
      <source>“distances” lists {count} values, but the traverse has {sides} sides. Separate them by semicolons, and leave a gap for an unmeasured side.</source>
      <translation>значень у «distances»: {count}, а сторін у ході: {sides}. Розділяйте їх крапкою з комою, а для невиміряної сторони залиште пропуск.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/values.py" />
      <source>it is too large</source>
      <translation>значення завелике</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/tables/values.py" />
      <source>a quadrant bearing lies between 0 and 90°</source>
      <translation>румб має бути між 0 і 90°</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/closure.py" />
      <source>The bearings carried through control are too uncertain here to close on.</source>
      <translation>Дирекційні кути, передані через вихідні пункти, тут надто неточні для обчислення нев'язки.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/closure.py" />
      <source>The class sets no limit to the linear misclosure.</source>
      <translation>Клас не встановлює допуску лінійної нев'язки.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/closure.py" />
      <source>The class sets no limit to the angular misclosure.</source>
      <translation>Клас не встановлює допуску кутової нев'язки.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/closure.py" />
      <source>No linear misclosure: no other route leads from {ends} to control or round a loop.</source>
      <translation>Лінійної нев'язки немає: від {ends} немає іншого маршруту до вихідного пункту чи по полігону.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/closure.py" />
      <source>Neither end is oriented, so only the closing length is checked: a wrong angle may not show.</source>
      <translation>Жоден кінець не орієнтовано, тому перевірено лише довжину замикальної: хибний кут може не проявитися.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/closure.py" />
      <source>No angle is measured at {point}. The others supply it, so there is no angular misclosure.</source>
      <translation>На пункті {point} кут не виміряно. Його отримано з решти кутів, тому кутової нев'язки немає.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/closure.py" />
      <source>No angle closes the loop, so there is no angular misclosure.</source>
      <translation>Немає кута, що замикає полігон, тому кутової нев'язки немає.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/closure.py" />
      <source>There is no angular misclosure: that needs a known direction at each end.</source>
      <translation>Кутової нев'язки немає: для неї потрібен відомий напрямок на кожному кінці.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/closure.py" />
      <source>A loop checks neither the scale of its distances nor the coordinates of its control.</source>
      <translation>Замкнений хід не контролює ні масштабу своїх відстаней, ні координат свого вихідного пункту.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/closure.py" />
      <source>Its first bearing is assumed, and with it the east and north parts of the misclosure.</source>
      <translation>Початковий дирекційний кут умовний, а отже умовні й складові нев'язки по осях E і N.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/closure.py" />
      <source>The repeats of the side {one} – {other} differ by {size:.0f} mm.</source>
      <translation>Повторні виміри сторони {one} – {other} розходяться на {size:.0f} mm.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/closure.py" />
      <source>The repeated readings at {point} differ by {size:.0f}″.</source>
      <translation>Повторні відліки на пункті {point} розходяться на {size:.0f}″.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/closure.py" />
      <source>At {point}, the orientation by {other} differs by {size:.0f}″ from that by {mark}.</source>
      <translation>На пункті {point} орієнтування за {other} відрізняється на {size:.0f}″ від орієнтування за {mark}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/closure.py" />
      <source>The control point {point} is not held, and the traverse misses it by {size:.0f} mm. Split the line there.</source>
      <translation>Вихідний пункт {point} не прийнято за твердий, і хід розходиться з ним на {size:.0f} mm. Розбийте лінію в цьому пункті.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/closure_check.py" />
      <source>There is no levelling either. Condition equations checks any network.</source>
      <translation>Нівелювання також немає. Будь-яку мережу перевіряє інструмент «Умовні рівняння».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/closure_check.py" />
      <source>No traverse was found: that needs horizontal distances, and angles or directions at the stations between them.</source>
      <translation>Ходів не знайдено: потрібні горизонтальні прокладення та кути або напрямки на станціях між ними.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/design/accuracy.py" />
      <source>A closed loop has no closing line, so it has total errors but no t and u.</source>
      <translation>Замкнений хід не має замикальної, тому для нього є повні похибки, але немає t і u.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/design/accuracy.py" />
      <source>A single side has no new point to adjust.</source>
      <translation>Хід з однієї сторони не має визначуваних пунктів для вирівнювання.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/design/accuracy.py" />
      <source>It lacks control or a bearing at an end, so the verdict and weakest point are too kind.</source>
      <translation>На одному з кінців бракує вихідного пункту або дирекційного кута, тому висновок і оцінка найслабшого пункту надто оптимістичні.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/design/accuracy_formulas.py" />
      <source>Give an allowed misclosure: as 1 : N, in millimetres, or both.</source>
      <translation>Задайте допустиму нев'язку: як 1 : N, у міліметрах або обома способами.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/design/bendiness.py" />
      <source>K is {percent:g} %, but Trevogo's criterion is meant for 10 % at most.</source>
      <translation>K дорівнює {percent:g} %, але критерій Тревого розрахований щонайбільше на 10 %.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/design/bendiness.py" />
      <source>A closed loop has no closing line, so the test does not apply.</source>
      <translation>Замкнений хід не має замикальної, тому критерій не застосовний.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/design/bendiness.py" />
      <source>A single side is always stretched.</source>
      <translation>Хід з однієї сторони завжди витягнутий.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/design/design_errors.py" />
      <source>The standard deviation of an angle must be above zero.</source>
      <translation>СКП кута має бути більшою за нуль.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/design/design_errors.py" />
      <source>The standard deviation of a distance must be above zero.</source>
      <translation>СКП відстані має бути більшою за нуль.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/design/design_errors.py" />
      <source>Angles {angle:g}″</source>
      <translation>Кути {angle:g}″</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/design/design_errors.py" />
      <source>tape μ = {mu:g} √m, λ = {ppm:g} ppm</source>
      <translation>стрічка μ = {mu:g} √m, λ = {ppm:g} ppm</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/design/design_errors.py" />
      <source>EDM {mm:g} mm + {ppm:g} ppm</source>
      <translation>світловіддалемір {mm:g} mm + {ppm:g} ppm</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/design/design_grid.py" />
      <source>{title}: give whole numbers.</source>
      <translation>{title}: задайте цілі числа.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/design/design_grid.py" />
      <source>Side lengths</source>
      <translation>Довжини сторін</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/design/design_grid.py" />
      <source>{title}: “{item}” could be one number or several. Write decimals with a point and thousands with no mark, and put a space after each comma of a list.</source>
      <translation>{title}: «{item}» може бути одним числом або кількома. Пишіть дробову частину через крапку, тисячі без роздільника, а після кожної коми в списку ставте пробіл.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/design/design_grid.py" />
      <source>{title}: “{item}” cannot be read. Write a list such as 3, 5, 10 or a range such as 100-500/50.</source>
      <translation>{title}: не вдалося прочитати «{item}». Запишіть список, як-от 3, 5, 10, або діапазон, як-от 100-500/50.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/design/design_grid.py" />
      <source>{title}: “{item}” must lie from 1 to {largest}, and a range must rise.</source>
      <translation>{title}: «{item}» має бути в межах від 1 до {largest}, а діапазон має зростати.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/design/design_grid.py" />
      <source>{title}: give at most {most} values. A range takes a step, as in 100-3000/100.</source>
      <translation>{title}: кількість значень не повинна перевищувати {most}. Для діапазону можна задати крок, як-от 100-3000/100.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/finding.py" />
      <source>Slope distances with no zenith angle or rise to reduce them are not used for traverses: {count}.</source>
      <translation>Похилі відстані без зенітної відстані чи перевищення для редукування не використано в ходах: {count}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/finding.py" />
      <source>Side shots and other points on no traverse: {names}.</source>
      <translation>Полярні пікети та інші пункти поза ходами: {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/finding.py" />
      <source>Check sights, which belong to no traverse and are tested by Condition equations: {sights}.</source>
      <translation>Контрольні візування, які не належать до жодного ходу й перевіряються інструментом «Умовні рівняння»: {sights}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/level_runs.py" />
      <source>Levelled sections with no length take the straight distance: {sections}.</source>
      <translation>Для нівелірних секцій без довжини взято відстань по прямій: {sections}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/matching.py" />
      <source>“stations” lists {names} names for {vertices} vertices, so the drawing is used.</source>
      <translation>Назв у «stations»: {names}, а вершин: {vertices}, тому використано креслення.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/matching.py" />
      <source>The survey has no point named {names}. Correct “stations”.</source>
      <translation>У вимірах немає пунктів із назвами {names}. Виправте «stations».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/matching.py" />
      <source>Move it onto its station, or list the names in a field “stations”.</source>
      <translation>Перемістіть її на відповідну станцію або перелічіть назви в полі «stations».</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/matching.py" />
      <source>Vertex {vertex} lies near no station.</source>
      <translation>Поблизу вершини {vertex} немає жодної станції.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/matching.py" />
      <source>Vertex {vertex} could be any of {names}.</source>
      <translation>Вершина {vertex} може бути будь-яким із пунктів {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/matching.py" />
      <source>A traverse needs two stations, and a loop three.</source>
      <translation>Для ходу потрібні дві станції, а для замкненого — три.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/matching.py" />
      <source>The line passes {point} twice. Split it there.</source>
      <translation>Лінія двічі проходить через {point}. Розбийте її в цьому пункті.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/means.py" />
      <source>These readings differ by half a circle, as one in face 2 does, so they have no mean: {values}. Add or subtract 180°, or read the table with Import survey, which turns face 2 by a field “face” or by the zenith angles.</source>
      <translation>Ці відліки різняться на пів кола, як відлік при крузі право, тому середнього не мають: {values}. Додайте чи відніміть 180° або прочитайте таблицю алгоритмом «Імпортувати виміри», який зводить круг право за полем «face» або за зенітними відстанями.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/shape_lines.py" />
      <source>{title}: len_unit is {units}. Give all coordinates in one unit: m, ft or usft.</source>
      <translation>{title}: len_unit дорівнює {units}. Задайте всі координати в одній одиниці: m, ft або usft.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/sheet.py" />
      <source>No angle is measured at {names}.</source>
      <translation>Не виміряно кут на пунктах: {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/sheet.py" />
      <source>No horizontal distance is measured on {sides}.</source>
      <translation>Не виміряно горизонтальне прокладення сторін: {sides}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/spare_values.py" />
      <source>The distance {one} – {other} differs from the control by {size:.0f} mm, against {limit:.0f} mm. Check it, and the names and coordinates of both points.</source>
      <translation>Відстань {one} – {other} відрізняється від обчисленої за вихідними пунктами на {size:.0f} mm за допуску {limit:.0f} mm. Перевірте її, а також назви й координати обох пунктів.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/spare_values.py" />
      <source>At {point}, these observations disagree with each other or with the control by {size:.0f}″, against {limit:.0f}″: {values}.</source>
      <translation>На {point} ці значення розходяться між собою або з вихідними пунктами на {size:.0f}″ за допуску {limit:.0f}″: {values}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Misclosure of a line or loop (mm × √km)</source>
      <translation>Нев'язка ходу або полігона (mm × √km)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Misclosure of a line or loop (mm × √setups)</source>
      <translation>Нев'язка ходу або полігона (mm × √станцій)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Forward against back run of a section (mm × √km)</source>
      <translation>Розходження прямого і зворотного ходів секції (mm × √km)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Angular misclosure (″ × √angles)</source>
      <translation>Кутова нев'язка (″ × √кутів)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Angular misclosure (″ × √sides)</source>
      <translation>Кутова нев'язка (″ × √сторін)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Linear misclosure (mm × √km)</source>
      <translation>Лінійна нев'язка (mm × √km)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Longest single traverse (km)</source>
      <translation>Гранична довжина окремого ходу (km)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Longest from control to a junction (km)</source>
      <translation>Гранична довжина між вихідним і вузловим пунктами (km)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Longest between junctions (km)</source>
      <translation>Гранична довжина між вузловими пунктами (km)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Longest loop (km)</source>
      <translation>Граничний периметр полігона (km)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Most sides</source>
      <translation>Найбільша кількість сторін</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Shortest side (m)</source>
      <translation>Найкоротша сторона (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Longest side (m)</source>
      <translation>Найдовша сторона (m)</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>General purpose</source>
      <translation>Загального призначення</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Own values only</source>
      <translation>Лише власні значення</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Monitoring</source>
      <translation>Моніторинг</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>0.5 mm √setups</source>
      <translation>0.5 mm √станцій</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Theodolite traverse</source>
      <translation>Теодолітний хід</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Russia and Ukraine</source>
      <translation>Росія та Україна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Ukraine</source>
      <translation>Україна</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Russia</source>
      <translation>Росія</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>USA</source>
      <translation>США</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Australia</source>
      <translation>Австралія</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Washington State</source>
      <translation>Штат Вашингтон</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>polygonometry</source>
      <translation>полігонометрія,</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>class</source>
      <translation>клас</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>rank</source>
      <translation>розряд</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>technical on steep ground</source>
      <translation>технічне, на крутих схилах</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>technical</source>
      <translation>технічне</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>first order</source>
      <translation>перший порядок</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>second order</source>
      <translation>другий порядок</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>third order</source>
      <translation>третій порядок</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>city business and industrial areas</source>
      <translation>ділові й промислові райони міст</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>residential and rural areas</source>
      <translation>житлові й сільські райони</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>{name} is the N of 1 : N, so it cannot be {value:g}. For that share, give {inverse:.0f}.</source>
      <translation>{name} — це N у 1 : N, тому не може дорівнювати {value:g}. Для такої частки задайте {inverse:.0f}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>{name}, with own values</source>
      <translation>{name}, із власними значеннями</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>line {line} is not valid JSON</source>
      <translation>рядок {line} не є коректним JSON</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>it is not in UTF-8</source>
      <translation>файл не в кодуванні UTF-8</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>The tolerance classes in {file} cannot be read: {reason}.</source>
      <translation>Не вдалося прочитати класи допусків у {file}: {reason}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>{file} holds no tolerance class.</source>
      <translation>{file} не містить жодного класу допусків.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>Set CLASS_NAME to one class of {file}, or one of each kind: {names}.</source>
      <translation>Вкажіть у CLASS_NAME один клас із {file} або по одному кожного виду: {names}.</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>“format” must be “{format}”</source>
      <translation>«format» має дорівнювати «{format}»</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>“version” must be {version}; a later one needs a newer GeoNet</source>
      <translation>«version» має дорівнювати {version}; для пізнішої версії потрібен новіший GeoNet</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>“traverse” and “levelling” must be lists of classes</source>
      <translation>«traverse» і «levelling» мають бути списками класів</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>each class needs a “name” and “figures”</source>
      <translation>кожен клас повинен мати «name» і «figures»</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>“{figure}” of {name} must be a number above zero</source>
      <translation>«{figure}» у класі {name} має бути числом, більшим за нуль</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>“relative” of {name}</source>
      <translation>«relative» у {name}</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>“{mark}” of {name} must be a list of figures</source>
      <translation>«{mark}» у класі {name} має бути списком показників</translation>
    </message>
    <message>
      <location filename="../geonet_plugin/traverses/tolerances.py" />
      <source>“{key}” is none of {known}</source>
      <translation>«{key}» не належить до переліку: {known}</translation>
    </message>
  </context>
</TS>
