-- | Documents that lay themselves out for a width.
module Text.PrettyPrint
  ( Doc, char, text, ptext, sizedText, zeroWidthText, int, integer, float, double, rational
  , semi, comma, colon, space, equals, lparen, rparen, lbrack, rbrack, lbrace, rbrace
  , parens, brackets, braces, quotes, doubleQuotes
  , empty, (<>), (<+>), hcat, hsep, ($$), ($+$), vcat, sep, cat, fsep, fcat, nest, hang, punctuate, isEmpty
  , render, Style (..), style, renderStyle, Mode (..), fullRender, TextDetails (..)
  ) where

import Control.DeepSeq
import Data.String
import Prelude hiding ((<>))
import qualified Prelude
import Whittle.Pretty.Layouts
import Whittle.Pretty.Render

infixl 6 <>, <+>
infixl 5 $$, $+$

-- | Joins are put off and done from the right, since each takes time in the size of its left side.
data Doc = Doc Layouts | Beside Bool Doc Doc | Above Bool Doc Doc

layoutsOf :: Doc -> Layouts
layoutsOf (Doc layouts) = layouts
layoutsOf (Beside gap left right) = besideAll gap left (layoutsOf right)
layoutsOf (Above forced upper lower) = aboveAll forced upper (layoutsOf lower)

besideAll, aboveAll :: Bool -> Doc -> Layouts -> Layouts
besideAll gap (Beside inner left middle) right | inner == gap = besideAll gap left (besideAll gap middle right)
besideAll gap left right = beside gap (layoutsOf left) right
aboveAll forced (Above inner upper middle) lower = aboveAll inner upper (aboveAll forced middle lower)
aboveAll forced upper lower = above forced 0 (layoutsOf upper) lower

instance Semigroup Doc where (<>) = (Text.PrettyPrint.<>)
instance Monoid Doc where mempty = empty
instance IsString Doc where fromString = text
instance Show Doc where show = render
instance Eq Doc where first == second = render first == render second
instance NFData Doc where rnf = rnf . render

empty :: Doc
empty = Doc Blank

isEmpty :: Doc -> Bool
isEmpty (Doc Blank) = True
isEmpty _ = False

char :: Char -> Doc
char single = Doc (Piece (Chr single) 1 Blank)

text, ptext, zeroWidthText :: String -> Doc
text string = sizedText (length string) string
ptext = text
zeroWidthText = sizedText 0

sizedText :: Int -> String -> Doc
sizedText size string = Doc (Piece (Str string) size Blank)

int :: Int -> Doc
int = text . show

integer :: Integer -> Doc
integer = text . show

float :: Float -> Doc
float = text . show

double :: Double -> Doc
double = text . show

rational :: Rational -> Doc
rational = text . show

semi, comma, colon, space, equals, lparen, rparen, lbrack, rbrack, lbrace, rbrace :: Doc
semi = char ';'
comma = char ','
colon = char ':'
space = char ' '
equals = char '='
lparen = char '('
rparen = char ')'
lbrack = char '['
rbrack = char ']'
lbrace = char '{'
rbrace = char '}'

parens, brackets, braces, quotes, doubleQuotes :: Doc -> Doc
parens inner = lparen <> inner <> rparen
brackets inner = lbrack <> inner <> rbrack
braces inner = lbrace <> inner <> rbrace
quotes inner = char '\'' <> inner <> char '\''
doubleQuotes inner = char '"' <> inner <> char '"'

joinedBy :: (Doc -> Doc -> Doc) -> Doc -> Doc -> Doc
joinedBy join first second = if isEmpty second then first else if isEmpty first then second else join first second

(<>), (<+>), ($$), ($+$) :: Doc -> Doc -> Doc
(<>) = joinedBy (Beside False)
(<+>) = joinedBy (Beside True)
($$) = joinedBy (Above False)
($+$) = joinedBy (Above True)

hcat, hsep, vcat, sep, cat, fsep, fcat :: [Doc] -> Doc
hcat = chain (Beside False)
hsep = chain (Beside True)
vcat = chain (Above False)
sep = Doc . allOrNone True . map layoutsOf
cat = Doc . allOrNone False . map layoutsOf
fsep = Doc . paragraph True . map layoutsOf
fcat = Doc . paragraph False . map layoutsOf

-- | Lazy in the rest of the list, so that a long document is written as it is made.
chain :: (Doc -> Doc -> Doc) -> [Doc] -> Doc
chain join = foldr (\first others -> if isEmpty first then others else join first others) empty

nest :: Int -> Doc -> Doc
nest amount doc = Doc (indent amount (layoutsOf doc))

hang :: Doc -> Int -> Doc -> Doc
hang heading amount body = sep [heading, nest amount body]

punctuate :: Doc -> [Doc] -> [Doc]
punctuate mark (first : others@(_ : _)) = (first <> mark) : punctuate mark others
punctuate _ final = final

data Style = Style {mode :: Mode, lineLength :: Int, ribbonsPerLine :: Float}
  deriving (Eq, Show)

style :: Style
style = Style PageMode 100 1.5

render :: Doc -> String
render = renderStyle style

renderStyle :: Style -> Doc -> String
renderStyle (Style layoutMode width ribbons) doc = fullRender layoutMode width ribbons put "" doc
  where
    put (Chr single) rest = single : rest
    put (Str string) rest = string ++ rest
    put (PStr string) rest = string ++ rest

-- | Folds over the pieces of the chosen layout.
fullRender :: Mode -> Int -> Float -> (TextDetails -> a -> a) -> a -> Doc -> a
fullRender layoutMode width ribbons put end doc = renderLayouts layoutMode width ribbons put end (layoutsOf doc)
{-# NOINLINE fullRender #-}
