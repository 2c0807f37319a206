import * as _runtime from "inline-parse";
function _registerReleasedSku(parse) {
    _runtime.$register("Custom:ReleasedSku", parse);
}
function _registerChar(parse) {
    _runtime.$register("~Char", parse);
}
function _toNumber(input, fallback) {
    // Nine digits and a power of ten are exact as doubles, so one division rounds correctly. Nine more go in the tail.
    if (typeof input === "string" && input.length <= 22) {
        let index = 0, start = 0, digits = 0, scale = 0, tail = 0, shift = 1;
        for (; index < input.length; index++) {
            const code = input.charCodeAt(index), digit = code - 48;
            if (digit >>> 0 < 10) {
                if (digits < 100000000)
                    digits = (digits * 10 + digit) | 0;
                else {
                    tail = (tail * 10 + digit) | 0;
                    shift *= 10;
                }
                scale *= 10;
            }
            else if (code === 46 && scale === 0)
                scale = 1;
            else if (code === 45 && index === 0)
                start = 1;
            else if (code > 32 && code < 127 && code !== 43 && ((code | 32) !== 101 || index === 0))
                return fallback;
            else
                break;
        }
        if (index === input.length && shift <= 1000000000) {
            if (index === start + (scale ? 1 : 0))
                return fallback;
            const magnitude = shift > 1 ? _runtime.$quotient(digits * shift, tail, scale || 1) : digits / (scale || 1);
            return start ? -magnitude : magnitude;
        }
    }
    return _runtime.$number(input) ?? fallback;
}
function _toInt(input, fallback) {
    // Up to 15 digits stay below 2^53, so the sum is exact.
    if (typeof input === "string" && input.length <= 15) {
        let index = 0, start = 0, digits = 0;
        for (; index < input.length; index++) {
            const code = input.charCodeAt(index), digit = code - 48;
            if (digit >>> 0 < 10)
                digits = digits * 10 + digit;
            else if (code === 45 && index === 0)
                start = 1;
            else if (code > 32 && code < 127 && code !== 43)
                return fallback;
            else
                break;
        }
        if (index === input.length) {
            if (index === start)
                return fallback;
            return start ? 0 - digits : digits;
        }
    }
    return _runtime.$integer(input) ?? fallback;
}
function _toFloat32(input, fallback) {
    // With up to 12 decimals the exact division never rounds onto a tie between singles, so rounding twice is safe.
    if (typeof input === "string" && input.length <= 13) {
        let index = 0, start = 0, digits = 0, scale = 0;
        for (; index < input.length; index++) {
            const code = input.charCodeAt(index), digit = code - 48;
            if (digit >>> 0 < 10) {
                digits = digits * 10 + digit;
                scale *= 10;
            }
            else if (code === 46 && scale === 0)
                scale = 1;
            else if (code === 45 && index === 0)
                start = 1;
            else if (code > 32 && code < 127 && code !== 43 && ((code | 32) !== 101 || index === 0))
                return fallback;
            else
                break;
        }
        if (index === input.length) {
            if (index === start + (scale ? 1 : 0))
                return fallback;
            const magnitude = digits / (scale || 1);
            return _runtime.$globals.Math.fround(start ? -magnitude : magnitude);
        }
    }
    return _runtime.$float32(input) ?? fallback;
}
function _toInt64(input, fallback) {
    // Up to 15 digits stay below 2^53, so the sum is exact.
    if (typeof input === "string" && input.length <= 15) {
        let index = 0, start = 0, digits = 0;
        for (; index < input.length; index++) {
            const code = input.charCodeAt(index), digit = code - 48;
            if (digit >>> 0 < 10)
                digits = digits * 10 + digit;
            else if (code === 45 && index === 0)
                start = 1;
            else if (code > 32 && code < 127 && code !== 43)
                return fallback;
            else
                break;
        }
        if (index === input.length) {
            if (index === start)
                return fallback;
            const scanned = BigInt(start ? 0 - digits : digits);
            return scanned >= -9223372036854775808n && scanned <= 9223372036854775807n ? scanned : fallback;
        }
    }
    const value = _runtime.$bigint(input);
    return value !== undefined && value >= -9223372036854775808n && value <= 9223372036854775807n ? value : fallback;
}
function _toDecimal(input, fallback) {
    // Text with digits on both sides of any point, and no leading or negative zero, is its own result.
    if (typeof input === "string" && input.length <= 40) {
        let index = 0, start = 0, digits = 0, scale = 0;
        for (; index < input.length; index++) {
            const code = input.charCodeAt(index), digit = code - 48;
            if (digit >>> 0 < 10) {
                digits |= digit;
                scale *= 10;
            }
            else if (code === 46 && scale === 0)
                scale = 1;
            else if (code === 45 && index === 0)
                start = 1;
            else if (code > 32 && code < 127 && code !== 43 && ((code | 32) !== 101 || index === 0))
                return fallback;
            else
                break;
        }
        if (index === input.length && index > start && scale !== 1 && digits >= start) {
            const first = input.charCodeAt(start);
            if (first > 48 || (first === 48 && (index === start + 1 || input.charCodeAt(start + 1) === 46))) {
                const scanned = input;
                return _runtime.$compareDecimals(scanned, "0") >= 0 && _runtime.$compareDecimals(scanned, "5") <= 0 ? scanned : fallback;
            }
        }
    }
    const value = _runtime.$decimal(input);
    return value !== undefined && _runtime.$compareDecimals(value, "0") >= 0 && _runtime.$compareDecimals(value, "5") <= 0 ? value : fallback;
}
function _scanBoolean(input) {
    if (typeof input === "string") {
        switch (input.length) {
            case 1: {
                // "t"
                if ((input.charCodeAt(0) | 32) === 116)
                    return true;
                // "y"
                if ((input.charCodeAt(0) | 32) === 121)
                    return true;
                // "1"
                if (input.charCodeAt(0) === 49)
                    return true;
                // "f"
                if ((input.charCodeAt(0) | 32) === 102)
                    return false;
                // "n"
                if ((input.charCodeAt(0) | 32) === 110)
                    return false;
                // "0"
                if (input.charCodeAt(0) === 48)
                    return false;
                break;
            }
            case 2: {
                // "on"
                if ((input.charCodeAt(0) | 32) === 111 && (input.charCodeAt(1) | 32) === 110)
                    return true;
                // "no"
                if ((input.charCodeAt(0) | 32) === 110 && (input.charCodeAt(1) | 32) === 111)
                    return false;
                break;
            }
            case 3: {
                // "yes"
                if ((input.charCodeAt(0) | 32) === 121 && (input.charCodeAt(1) | 32) === 101 && (input.charCodeAt(2) | 32) === 115)
                    return true;
                // "off"
                if ((input.charCodeAt(0) | 32) === 111 && (input.charCodeAt(1) | 32) === 102 && (input.charCodeAt(2) | 32) === 102)
                    return false;
                break;
            }
        }
    }
    return _runtime.$boolean(input);
}
function _toBoolean(input, fallback) {
    if (typeof input === "string" && (input.length | 1) === 5) {
        // "true" or, with one extra letter, "false". Both end in "e".
        const extra = input.length - 4;
        if ((input.charCodeAt(0) | 32) === 116 - 14 * extra && (input.charCodeAt(1) | 32) === 114 - 17 * extra && (input.charCodeAt(2) | 32) === 117 - 9 * extra && (input.charCodeAt(3) | 32) === 101 + 14 * extra && (input.charCodeAt(3 + extra) | 32) === 101)
            return [true, false][extra];
    }
    return _scanBoolean(input) ?? fallback;
}
function _toString(input, fallback) {
    if (typeof input === "string")
        return input === "" ? fallback : input;
    return _runtime.$string(input) ?? fallback;
}
function _toChar(input, fallback) {
    return _runtime.$char(input) ?? fallback;
}
function _toChar_2(input, fallback) {
    const own = _runtime.$override(input, "~Char");
    return own === undefined ? _toChar(input, fallback) : _toChar(own, fallback);
}
function _toUuid(input, fallback) {
    return _runtime.$uuid(input) ?? fallback;
}
function _toURL(input, fallback) {
    return _runtime.$url(input) ?? fallback;
}
function _toDate(input, fallback) {
    return _runtime.$date(input) ?? fallback;
}
function _toDate_2(input, fallback, options) {
    return _runtime.$zonedDate(input, options) ?? fallback;
}
function _tryToDate(input, options) {
    _runtime.$checkZone(options);
    return _toDate_2(input, undefined, options);
}
function _toDate_3(input, fallback, options) {
    return _runtime.$localDate(input, options) ?? fallback;
}
function _tryToDate_2(input, options) {
    _runtime.$checkLocale(options);
    return _toDate_3(input, undefined, options);
}
function _toLocalNumber(input, fallback, options) {
    return _toNumber(_runtime.$plainNumeral(input, options, true), fallback);
}
function _toNumberList(input, fallback, options) {
    const items = _runtime.$numericItems(input, options);
    if (items === undefined)
        return fallback;
    const result = [];
    for (let index = 0; index < items.length; index++) {
        const value = _toLocalNumber(items[index], undefined, options);
        if (value === undefined)
            return fallback;
        result.push(value);
    }
    return result;
}
function _tryToNumberList(input, options) {
    _runtime.$checkLocale(options);
    return _toNumberList(input, undefined, options);
}
function _matchChoice(input) {
    const text = _runtime.$trimmed(input);
    switch (text) {
        case "asc": return "asc";
        case "desc": return "desc";
    }
    switch (text.toLowerCase()) {
        case "asc": return "asc";
        case "desc": return "desc";
    }
    return undefined;
}
function _scanChoice(input) {
    if (typeof input === "string") {
        switch (input.length) {
            case 3: {
                // "asc"
                if ((input.charCodeAt(0) | 32) === 97 && (input.charCodeAt(1) | 32) === 115 && (input.charCodeAt(2) | 32) === 99)
                    return "asc";
                break;
            }
            case 4: {
                // "desc"
                if ((input.charCodeAt(0) | 32) === 100 && (input.charCodeAt(1) | 32) === 101 && (input.charCodeAt(2) | 32) === 115 && (input.charCodeAt(3) | 32) === 99)
                    return "desc";
                break;
            }
        }
    }
    return _matchChoice(input);
}
function _toChoice(input, fallback) {
    if (typeof input === "string" && input.length > 0) {
        // The length and one character leave one candidate.
        const slot = (input.length * 1 + input.charCodeAt(0)) % 3, word = ["", "asc", "desc"][slot];
        if (input === word)
            return word;
    }
    return _scanChoice(input) ?? fallback;
}
function _matchAccess(input) {
    switch (input) {
        case 1: return 1;
        case 2: return 2;
    }
    const text = _runtime.$trimmed(input);
    switch (_runtime.$number(input)) {
        case 1: return 1;
        case 2: return 2;
    }
    switch (text) {
        case "Read": return 1;
        case "Write": return 2;
    }
    switch (text.toLowerCase()) {
        case "read": return 1;
        case "write": return 2;
    }
    return undefined;
}
function _scanAccess(input) {
    if (typeof input === "string") {
        switch (input.length) {
            case 4: {
                // "Read"
                if ((input.charCodeAt(0) | 32) === 114 && (input.charCodeAt(1) | 32) === 101 && (input.charCodeAt(2) | 32) === 97 && (input.charCodeAt(3) | 32) === 100)
                    return 1;
                break;
            }
            case 5: {
                // "Write"
                if ((input.charCodeAt(0) | 32) === 119 && (input.charCodeAt(1) | 32) === 114 && (input.charCodeAt(2) | 32) === 105 && (input.charCodeAt(3) | 32) === 116 && (input.charCodeAt(4) | 32) === 101)
                    return 2;
                break;
            }
        }
    }
    return _matchAccess(input);
}
function _toAccess(input, fallback) {
    if (typeof input === "string" && input.length > 0) {
        // The length and one character leave one candidate.
        const slot = (input.length * 2 + input.charCodeAt(0)) % 4, word = ["2", "Write", "Read", "1"][slot];
        if (input === word)
            return [2, 2, 1, 1][slot];
    }
    return _scanAccess(input) ?? fallback;
}
function _toFlagsAccess(input, fallback) {
    return _toAccess(input) ?? _runtime.$flags(input, _toAccess, 3) ?? fallback;
}
function _toBigint(input, fallback) {
    // Up to 15 digits stay below 2^53, so the sum is exact.
    if (typeof input === "string" && input.length <= 15) {
        let index = 0, start = 0, digits = 0;
        for (; index < input.length; index++) {
            const code = input.charCodeAt(index), digit = code - 48;
            if (digit >>> 0 < 10)
                digits = digits * 10 + digit;
            else if (code === 45 && index === 0)
                start = 1;
            else if (code > 32 && code < 127 && code !== 43)
                return fallback;
            else
                break;
        }
        if (index === input.length) {
            if (index === start)
                return fallback;
            return BigInt(start ? 0 - digits : digits);
        }
    }
    return _runtime.$bigint(input) ?? fallback;
}
function _toNumberBigint(input, fallback) {
    if (typeof input !== "string" && input !== undefined && (_toNumber(input) === input || _toBigint(input) === input))
        return input;
    let value;
    value = _toNumber(input);
    if (value !== undefined)
        return _runtime.$globals.Math.abs(value) < 9007199254740992 ? value : _toBigint(input) ?? value;
    value = _toBigint(input);
    if (value !== undefined)
        return value;
    return fallback;
}
function _classTag() {
    return Tag;
}
function _toTag(input, fallback) {
    const type = _classTag();
    return _runtime.$custom(input, text => type.tryParse(text), type) ?? fallback;
}
function _tryToTag(input) {
    return _toTag(input);
}
function _toReleasedSku(input, fallback) {
    return _runtime.$custom(input, _runtime.$registered("Custom:ReleasedSku", "Custom<\u2026, \"ReleasedSku\">")) ?? fallback;
}
function _tryToReleasedSku(input) {
    _runtime.$registered("Custom:ReleasedSku", "Custom<\u2026, \"ReleasedSku\">");
    return _toReleasedSku(input);
}
function _canParseInt(input) {
    return _toInt(input) !== undefined || _runtime.$isMissing(input);
}
function _parserOfInt(options) {
    return input => {
        return _toInt(input);
    };
}
function _toStringList(input, fallback, options) {
    const items = _runtime.$items(input, options);
    if (items === undefined)
        return fallback;
    const result = [];
    for (let index = 0; index < items.length; index++) {
        const value = _toString(items[index]);
        if (value === undefined)
            return fallback;
        result.push(value);
    }
    return result;
}
function _matchChoice_2(input) {
    const text = _runtime.$trimmed(input);
    switch (text) {
        case "auto": return "auto";
    }
    switch (text.toLowerCase()) {
        case "auto": return "auto";
    }
    return undefined;
}
function _toChoice_2(input, fallback) {
    if (typeof input === "string") {
        switch (input.length) {
            case 4: {
                // "auto"
                if ((input.charCodeAt(0) | 32) === 97 && (input.charCodeAt(1) | 32) === 117 && (input.charCodeAt(2) | 32) === 116 && (input.charCodeAt(3) | 32) === 111)
                    return "auto";
                break;
            }
        }
    }
    return _matchChoice_2(input) ?? fallback;
}
function _toTuple(input, fallback, options) {
    const items = _runtime.$items(input, options);
    if (items === undefined || items.length < 1 || items.length > 2)
        return fallback;
    const result = [];
    const value0 = _toInt(items[0]);
    if (value0 === undefined)
        return fallback;
    result.push(value0);
    const value1 = _toInt(items[1]);
    if (value1 === undefined && !_runtime.$isMissing(items[1]))
        return fallback;
    result.push(value1);
    // Optional elements that are missing are left out.
    while (result.length > 1 && result.length <= 2 && result[result.length - 1] === undefined)
        result.pop();
    return result;
}
function _toChoiceTuple(input, fallback, options) {
    if (typeof input !== "string" && input !== undefined && (_toChoice_2(input) === input))
        return input;
    let value;
    value = _toChoice_2(input);
    if (value !== undefined)
        return value;
    value = _toTuple(input, undefined, options);
    if (value !== undefined)
        return value;
    return fallback;
}
function _toOrder(input, fallback, options) {
    let input0, input1, input2, input3, input4, isRead = false;
    // A plain object is read directly, as long as it can inherit none of the keys. A getter or a proxy may throw.
    try {
        const base = Object.prototype;
        if (typeof input === "object" && input !== null && options?.keys !== "loose" && Object.getPrototypeOf(input) === base) {
            input0 = input.id;
            input1 = input.tags;
            input2 = input.note;
            input3 = input.at;
            input4 = input.size;
            isRead = !("id" in base || "tags" in base || "note" in base || "at" in base || "size" in base);
        }
    }
    catch { }
    if (!isRead) {
        const fields = _runtime.$fields(input, ["id", "tags", "note", "at", "size"], options);
        if (fields !== undefined)
            [input0, input1, input2, input3, input4, options] = fields;
        else
            return fallback;
    }
    const value0 = _toInt(input0);
    if (value0 === undefined)
        return fallback;
    const value1 = _toStringList(input1, undefined, options);
    if (value1 === undefined)
        return fallback;
    const value2 = _toString(input2) ?? null;
    if (value2 === null && !_runtime.$isMissing(input2))
        return fallback;
    const value3 = _toDate(input3);
    if (value3 === undefined && !_runtime.$isMissing(input3))
        return fallback;
    const value4 = _toChoiceTuple(input4, undefined, options);
    if (value4 === undefined)
        return fallback;
    const result = { id: value0, tags: value1, note: value2 };
    if (value3 !== undefined)
        result.at = value3;
    result.size = value4;
    return result;
}
function _toRecord(input, fallback, options) {
    let input0, isRead = false;
    // A plain object is read directly, as long as it can inherit none of the keys. A getter or a proxy may throw.
    try {
        const base = Object.prototype;
        if (typeof input === "object" && input !== null && options?.keys !== "loose" && Object.getPrototypeOf(input) === base) {
            input0 = input.logLevel;
            isRead = !("logLevel" in base);
        }
    }
    catch { }
    if (!isRead) {
        const fields = _runtime.$fields(input, ["logLevel"], options);
        if (fields !== undefined)
            [input0, options] = fields;
        else
            return fallback;
    }
    const value0 = _toString(input0);
    if (value0 === undefined)
        return fallback;
    return { logLevel: value0 };
}
function _tryToRecord(input, options) {
    return _toRecord(input, undefined, options);
}
function _toOddLike(input, template, options) {
    let input0, input1;
    const fields = _runtime.$fields(input, ["constructor", "tags"], options);
    if (fields !== undefined)
        [input0, input1, options] = fields;
    const value0 = _toInt(input0) ?? _runtime.$ownField(template, "constructor");
    const value1 = _toStringList(input1, undefined, options) ?? _runtime.$copy(template.tags, 1);
    const result = {};
    if (value0 !== undefined)
        _runtime.$defineField(result, "constructor", value0);
    result.tags = value1;
    return result;
}
function _shapeOfInt() {
    return { kind: "integer", expected: "an integer (Int)", parse: _toInt };
}
function _shapeOfString() {
    return { kind: "string", expected: "a string", parse: _toString };
}
function _shapeOfStringList() {
    return { kind: "sequence", expected: "a list of string", parse: _toStringList, depth: 1, leading: [], required: 0, rest: _shapeOfString(), trailing: [] };
}
function _shapeOfString_2() {
    return { kind: "string", expected: "a string", parse: _toString, absent: "null" };
}
function _shapeOfDate() {
    return { kind: "date", expected: "a Date", parse: _toDate, absent: "undefined" };
}
function _shapeOfChoice() {
    return { kind: "choice", expected: "\"auto\"", parse: _toChoice_2 };
}
function _shapeOfInt_2() {
    return { kind: "integer", expected: "an integer (Int)", parse: _toInt, absent: "undefined" };
}
function _shapeOfTuple() {
    return { kind: "sequence", expected: "a list of length 1 to 2", parse: _toTuple, depth: 1, leading: [_shapeOfInt(), _shapeOfInt_2()], required: 1, trailing: [] };
}
function _shapeOfChoiceTuple() {
    return { kind: "union", expected: "\"auto\" or a list of length 1 to 2", parse: _toChoiceTuple, depth: 1, members: [_shapeOfChoice(), _shapeOfTuple()] };
}
function _shapeOfOrder() {
    return { kind: "record", expected: "Order with the fields id, tags, note, at, size", parse: _toOrder, depth: 2, fields: [["id", _shapeOfInt(), false], ["tags", _shapeOfStringList(), false], ["note", _shapeOfString_2(), false], ["at", _shapeOfDate(), true], ["size", _shapeOfChoiceTuple(), false]] };
}
function _toOrderOrThrow(input, options) {
    return (options?.default === undefined ? _toOrder(input, undefined, options) : undefined) ?? _runtime.$valueOrThrow(_shapeOfOrder(), input, options);
}
function _toInt_2(input, fallback) {
    // Up to 15 digits stay below 2^53, so the sum is exact.
    if (typeof input === "string" && input.length <= 15) {
        let index = 0, start = 0, digits = 0;
        for (; index < input.length; index++) {
            const code = input.charCodeAt(index), digit = code - 48;
            if (digit >>> 0 < 10)
                digits = digits * 10 + digit;
            else if (code === 45 && index === 0)
                start = 1;
            else if (code > 32 && code < 127 && code !== 43)
                return fallback;
            else
                break;
        }
        if (index === input.length) {
            if (index === start)
                return fallback;
            const scanned = start ? 0 - digits : digits;
            return scanned >= 1 && scanned <= 5 ? scanned : fallback;
        }
    }
    const value = _runtime.$integer(input);
    return value !== undefined && value >= 1 && value <= 5 ? value : fallback;
}
function _toLocalInt(input, fallback, options) {
    return _toInt_2(_runtime.$plainNumeral(input, options), fallback);
}
function _toIntList(input, fallback, options) {
    const items = _runtime.$numericItems(input, options);
    if (items === undefined)
        return fallback;
    const result = [];
    for (let index = 0; index < items.length; index++) {
        const value = _toLocalInt(items[index], undefined, options);
        if (value === undefined)
            return fallback;
        result.push(value);
    }
    return result;
}
function _shapeOfInt_3() {
    return { kind: "integer", expected: "an integer from 1 to 5 (Int)", parse: _toLocalInt, localCause: _runtime.$localNumeralCause };
}
function _shapeOfIntList() {
    return { kind: "sequence", expected: "a list of Int", parse: _toIntList, depth: 1, leading: [], required: 0, rest: _shapeOfInt_3(), trailing: [], split: _runtime.$numericItems };
}
function _toIntListOrThrow(input, options) {
    _runtime.$checkLocale(options);
    return _toIntList(input, undefined, options) ?? _runtime.$valueOrThrow(_shapeOfIntList(), input, options);
}
function _shapeOfDate_2() {
    return { kind: "date", expected: "a Date", parse: _toDate_3, localCause: _runtime.$localDateCause };
}
function _toDateOrThrow(input, options) {
    _runtime.$checkLocale(options);
    return _toDate_3(input, undefined, options) ?? _runtime.$valueOrThrow(_shapeOfDate_2(), input, options);
}
function _toRecord_2(input, fallback, options) {
    let input0, isRead = false;
    // A plain object is read directly, as long as it can inherit none of the keys. A getter or a proxy may throw.
    try {
        const base = Object.prototype;
        if (typeof input === "object" && input !== null && options?.keys !== "loose" && Object.getPrototypeOf(input) === base) {
            input0 = input.page;
            isRead = !("page" in base);
        }
    }
    catch { }
    if (!isRead) {
        const fields = _runtime.$fields(input, ["page"], options);
        if (fields !== undefined)
            [input0, options] = fields;
        else
            return fallback;
    }
    const value0 = _toInt(input0);
    if (value0 === undefined)
        return fallback;
    return { page: value0 };
}
function _shapeOfRecord() {
    return { kind: "record", expected: "an object with the fields page", parse: _toRecord_2, depth: 1, fields: [["page", _shapeOfInt(), false]] };
}
function _schemaOfRecord(options) {
    return _runtime.$schema(_shapeOfRecord(), options);
}
function _tryToNumber(input, options) {
    _runtime.$checkLocale(options);
    return _toLocalNumber(input, undefined, options);
}
function _refused() {
    return _runtime.$refuse("inline-parse: cannot parse any: it says nothing of the value. Give a concrete type, such as number.");
}
// The source of program.js, which release 0.1.0 compiled with "overrides": ["Char"]. Neither file may change.
import { canParse, parser, register, schema, to, toOrThrow, tryTo } from "inline-parse";
// A file that declares a global's name reaches the real one through the runtime.
export const Math = "shadowed";
var Access;
(function (Access) {
    Access[Access["Read"] = 1] = "Read";
    Access[Access["Write"] = 2] = "Write";
})(Access || (Access = {}));
class Tag {
    text;
    constructor(text) {
        this.text = text;
    }
    static tryParse(text) { return text.startsWith("#") ? new Tag(text) : undefined; }
}
_registerReleasedSku((text) => text.toUpperCase());
_registerChar((text) => (text === "tab" ? "\t" : undefined));
function issuesOf(action) {
    try {
        return action();
    }
    catch (error) {
        return error.issues?.map((issue) => [issue.path, issue.code]) ?? error.name;
    }
}
const german = { locale: "de-DE" };
/** What each call gives, beside what it must give. */
export const pairs = [
    [_toNumber(" 1e3 ", 0), 1000],
    [_toNumber("0.30000000000000004", 0), 0.30000000000000004],
    [_toInt("+7", 0), 7],
    [_toInt("12px", 1), 1],
    [_toFloat32("1e-1"), 0.10000000149011612],
    [_toInt64("9007199254740993"), 9007199254740993n],
    [_toDecimal("+03.10"), "3.10"],
    [_toDecimal("5.01"), undefined],
    [_toBoolean(" Off "), false],
    [_toString(5), "5"],
    [[_toChar_2("tab"), _toChar_2("x")], ["\t", "x"]],
    [_toUuid("123E4567E89B12D3A456426614174000"), "123e4567-e89b-12d3-a456-426614174000"],
    [_toURL("https://example.com")?.href, "https://example.com/"],
    [_toDate("30 Jan 2013")?.toISOString(), "2013-01-30T00:00:00.000Z"],
    [_tryToDate("2013-01-30 12:00", { timeZone: "Europe/Berlin" })?.toISOString(), "2013-01-30T11:00:00.000Z"],
    [_tryToDate_2("30.01.2013", german)?.toISOString(), "2013-01-30T00:00:00.000Z"],
    [_tryToNumberList("1.234,5; 2", german), [1234.5, 2]],
    [_toChoice(" DESC "), "desc"],
    [_toFlagsAccess("read | write"), 3],
    [_toNumberBigint("9007199254740993"), 9007199254740993n],
    [[_tryToTag(" #a ")?.text, _tryToTag("a")], ["#a", undefined]],
    [_tryToReleasedSku("a1"), "A1"],
    [[_canParseInt(""), _canParseInt("x")], [true, false]],
    [["10", "x"].map(_parserOfInt()), [10, undefined]],
    [_toOrder(new URLSearchParams("id=1&tags=a&tags=b&size=2,3")), { id: 1, tags: ["a", "b"], note: null, size: [2, 3] }],
    [_tryToRecord({ LOG_LEVEL: "warn" }, { keys: "loose" }), { logLevel: "warn" }],
    [JSON.stringify(_toOddLike({ constructor: "2" }, { tags: ["t"] })), '{"constructor":2,"tags":["t"]}'],
    [_toOrderOrThrow({ id: "1" }, { default: { tags: [], size: "auto" } }), { id: 1, tags: [], note: null, size: "auto" }],
    [
        issuesOf(() => _toOrderOrThrow({ id: "x", tags: ["a", ""], size: "1,2,3" }, { name: "order" })),
        [[["order", "id"], "invalid"], [["order", "tags", 1], "missing"], [["order", "size"], "invalid"]],
    ],
    [issuesOf(() => _toIntListOrThrow("1;7.000", german)), [[[1], "range"]]],
    [issuesOf(() => _toDateOrThrow("31.02.2013", german)), [[[], "invalid"]]],
    [_schemaOfRecord()["~standard"].validate({ page: "2" }), { value: { page: 2 } }],
    [issuesOf(() => _tryToNumber("1", { locale: "no such locale" })), "SetupError"],
    [issuesOf(() => _refused("1")), "SetupError"],
];
