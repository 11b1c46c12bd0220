"""Small files in the format of Qt Linguist."""

NAME = "Name of this language"


def ts(language, texts):
    """A text that starts with `<translation` is taken as that whole element."""
    messages = "".join(
        f"<message><source>{english}</source>\n"
        + (text if text.startswith("<translation") else f"<translation>{text}</translation>")
        + "</message>\n"
        for english, text in texts.items()
    )
    attribute = f' language="{language}"' if language else ""
    return (
        '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
        f'<TS version="2.1"{attribute}><context><name>x</name>\n{messages}</context></TS>\n'
    )


TURKISH = ts("tr_TR", {NAME: "Türkçe", "Language": "Dil", "Emergency stop": "Acil duruş"})
