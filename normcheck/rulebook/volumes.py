"""The volumes of a design in which a reviewer looks for the answer to a question, in the order of reading."""

from normcheck.core.text import Text

OTHER = "other"
VOLUMES = {
    "general": Text("Explanatory note and source data", "Пояснительная записка и исходные данные"),
    "survey": Text("Site surveys and inspections", "Инженерные изыскания и обследования"),
    "planning": Text("Site planning", "Планировочная организация участка (ПЗУ)"),
    "structures": Text("Structural design", "Конструктивные решения (КР)"),
    "calculations": Text("Calculations", "Расчётное обоснование"),
    "protection": Text("Karst protection and ground treatment", "Инженерная защита и закрепление грунтов"),
    "excavation": Text("Excavation support and dewatering", "Ограждение котлована и водопонижение"),
    "utilities": Text("Utilities and drainage", "Инженерные сети и дренаж (ИОС)"),
    "construction": Text("Construction plan", "Проект организации строительства (ПОС)"),
    "neighbours": Text("Effect on the surroundings", "Оценка влияния на окружающую застройку"),
    "monitoring": Text("Monitoring and operation", "Геотехнический мониторинг и эксплуатация"),
    "environment": Text("Environmental protection", "Охрана окружающей среды (ООС)"),
    OTHER: Text("Other questions", "Прочие вопросы"),
}
