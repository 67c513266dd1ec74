(** The walk over clusters, as a program that Coq runs, and its soundness.
    The virtual machine is strict, so the program says [if] where [&&] would not stop early. *)
From Coq Require Import NArith MSetPositive.
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Distance Binary.
From Certify.Proofs Require Import Binary.
From Certify.Checkers Require Import Bits.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(** * The program *)

(** A set of barred columns holds j + 1 for column j. *)
Definition is_barred j := PositiveSet.mem (Pos.of_succ_nat j).
Definition bar j := PositiveSet.add (Pos.of_succ_nat j).

Record column := Column { position : nat; key : positive; entries : bitseq }.

Definition column_at (rows : seq (seq N)) j : column :=
  let name := N.of_nat j in Column j (Pos.of_succ_nat j) [seq holds row name | row <- rows].

Fixpoint few_ones (s : bitseq) (most : nat) : bool :=
  if s is x :: rest then
    if x then if most is fewer.+1 then few_ones rest fewer else false else few_ones rest most
  else true.

Fixpoint count_free barred (check : seq column) : nat :=
  if check is c :: rest then
    if PositiveSet.mem (key c) barred then count_free barred rest else (count_free barred rest).+1
  else 0.

(** Of the checks that the syndrome s fails, one with the fewest free columns, and their number. *)
Fixpoint tightest barred (s : bitseq) (checks : seq (seq column)) : option (nat * seq column) :=
  match s, checks with
  | false :: s', _ :: rest => tightest barred s' rest
  | true :: s', check :: rest =>
      let free := count_free barred check in
      if tightest barred s' rest is Some best
      then if Nat.leb best.1 free then Some best else Some (free, check)
      else Some (free, check)
  | _, _ => None
  end.

(** Each free column of a check, barred from its own branch and from the later ones. *)
Fixpoint each_free (visit : column -> PositiveSet.t -> bool) check barred : bool :=
  if check is c :: rest then
    if PositiveSet.mem (key c) barred then each_free visit rest barred else
    let more := PositiveSet.add (key c) barred in
    if visit c more then each_free visit rest more else false
  else true.

Fixpoint word_of (cluster : seq nat) : bitseq :=
  if cluster is j :: rest then add_bits (rcons (nseq j false) true) (word_of rest) else [::].

(** The cluster has the syndrome s. It may take t more columns, which mend at most [mendable] checks. *)
Fixpoint grow (is_trivial : bitseq -> bool) checks weight t mendable s cluster barred : bool :=
  if few_ones s mendable then
    match tightest barred s checks, t with
    | None, _ => is_trivial (word_of cluster)
    | Some (_, check), t'.+1 =>
        let less := mendable - weight in
        each_free (fun c more => grow is_trivial checks weight t' less
                                   (add_bits s (entries c)) (position c :: cluster) more) check barred
    | Some _, 0 => true
    end
  else true.

Section Orbits.
Variables (n : nat) (symmetries : seq (seq nat)).

Fixpoint spread steps (todo : seq nat) barred : PositiveSet.t :=
  match steps, todo with
  | fewer.+1, j :: rest =>
      if is_barred j barred then spread fewer rest barred
      else spread fewer ([seq nth j q j | q <- symmetries] ++ rest) (bar j barred)
  | _, _ => barred
  end.

Definition bar_orbit j := spread (n * size symmetries).+1 [:: j].

(** The size and the first column of each orbit. *)
Fixpoint orbits_among (js : seq nat) seen : seq (nat * nat) :=
  if js is j :: rest then
    if is_barred j seen then orbits_among rest seen else
    (PositiveSet.cardinal (bar_orbit j PositiveSet.empty), j) :: orbits_among rest (bar_orbit j seen)
  else [::].

(** The largest orbits first. Every column follows, so that soundness does not rest on the order. *)
Definition starts : seq nat :=
  unzip2 (sort (fun a b => b.1 <= a.1) (orbits_among (iota 0 n) PositiveSet.empty)) ++ iota 0 n.

Fixpoint each_orbit (visit : nat -> PositiveSet.t -> bool) js barred : bool :=
  if js is j :: rest then
    if is_barred j barred then each_orbit visit rest barred else
    if visit j (bar j barred) then each_orbit visit rest (bar_orbit j barred) else false
  else true.
End Orbits.

Definition checks_by_columns n rows : seq (seq column) :=
  let named := [seq (N.of_nat j, column_at rows j) | j <- rev (iota 0 n)] in
  [seq [seq c.2 | c <- named & holds row c.1] | row <- rows].

Definition column_weight n rows : nat :=
  foldr maxn 0 [seq count id (entries (column_at rows j)) | j <- iota 0 n].

Definition heaviest_below n rows d : nat :=
  if odd d.-1 && in_span n rows (nseq n true) then d.-2 else d.-1.

Definition are_symmetries n rows symmetries : bool :=
  let inside := in_span n rows in all (moves_into inside rows) symmetries.

Definition walk n H G symmetries most : bool :=
  if most is t.+1 then
    let checks := checks_by_columns n H in let weight := column_weight n H in
    let is_trivial := in_span n G in
    let visit j := grow is_trivial checks weight t (t * weight) (entries (column_at H j)) [:: j] in
    each_orbit n symmetries visit (starts n symmetries) PositiveSet.empty
  else true.

Definition check_side n H G (symmetries : seq (seq N)) d : bool :=
  if well_formed n (H ++ G ++ symmetries) then
    let qs := map (map N.to_nat) symmetries in
    if [&& all (is_permutation n) qs, are_symmetries n H qs & are_symmetries n G qs]
    then walk n H G qs (heaviest_below n H d) else false
  else false.

(** * Soundness *)
Local Open Scope ring_scope.

Lemma few_onesE s most : few_ones s most = (count id s <= most)%N.
Proof. by elim: s most => // -[] s IH [|most] //=; rewrite IH. Qed.

Lemma tightestP barred s checks : size s = size checks ->
  if tightest barred s checks is Some best
  then exists2 i, nth false s i & best.2 = nth [::] checks i
  else forall i, nth false s i = false.
Proof.
elim: s checks => [|x s IH] [|check checks] //=; first by move=> _ i; rewrite nth_nil.
case=> /IH; case: tightest => [best [i fails E]|none]; case: x.
- by case: ifP => _; [exists i.+1|exists 0%N].
- by exists i.+1.
- by exists 0%N.
by case.
Qed.

Lemma barred_bar j k barred : is_barred k (bar j barred) -> k = j \/ is_barred k barred.
Proof. by move/PositiveSet.add_spec => [/Pnat.SuccNat2Pos.inj->|]; auto. Qed.

Section Soundness.
Variables (n : nat) (H G : seq (seq N)).
Local Notation mH := (binary_matrix n H).
Local Notation mG := (binary_matrix n G).
Local Notation weight := (column_weight n H).
Implicit Types v w : 'rV['F_2]_n.

Definition unbarred barred v := forall j, j \in places v -> ~~ is_barred j barred.

Lemma unbarred_without barred v j :
  unbarred barred v -> j \in places v -> unbarred (bar j barred) (without v j).
Proof.
move=> free vj k; rewrite places_without // => /setD1P[/eqP other /free/negP ?].
by apply/negP => /barred_bar[/val_inj|].
Qed.

Lemma entriesE (j : 'I_n) : vector (size H) (entries (column_at H j)) = row j mH^T.
Proof. by apply/rowP => i; rewrite !mxE (nth_map [::]) // holdsE. Qed.

Lemma column_weightP j : (#|places (row j mH^T)| <= weight)%N.
Proof.
have := weight_vector (entries (column_at H j)); rewrite size_map entriesE => ->.
rewrite /column_weight foldrE big_map (big_rem (val j)) ?mem_iota //=; exact: leq_maxl.
Qed.

Lemma word_cons (j : 'I_n) cluster :
  vector n (word_of (val j :: cluster)) = vector n (word_of cluster) + delta_mx 0 j.
Proof.
rewrite [word_of _]/= vector_add addrC; congr (_ + _); apply/rowP => k.
by rewrite !mxE nth_rcons size_nseq nth_nseq -!val_eqE /=; case: ltngtP.
Qed.

(** The first branch whose column is in v has barred no other column of v. *)
Lemma each_freeP visit js barred v j :
  j \in places v -> val j \in js -> unbarred barred v ->
  each_free visit (map (column_at H) js) barred ->
  exists k more, [/\ k \in places v, unbarred more (without v k) & visit (column_at H k) more].
Proof.
move=> vj; elim: js barred => //= i js IH barred + free; rewrite -/(is_barred i _) -/(bar i _).
have [k /andP[vk /eqP<-] _|outside] := pickP (fun k => (k \in places v) && (val k == i)).
  rewrite (negPf (free k vk)); case: ifP => // visited _.
  by exists k, (bar k barred); split=> //; apply: unbarred_without.
have := outside j; rewrite vj inE /= => -> /= later; case: ifP => _; first exact: IH.
case: ifP => // _; apply: IH => // k vk; apply/negP => /barred_bar[E|]; last exact/negP/free.
by have := outside k; rewrite vk /= E eqxx.
Qed.

(** The walk fails on a part of a lightest bad word w, whose rest is v. *)
Lemma grow_fails w t s cluster barred v :
  lightest mH mG w -> w = vector n (word_of cluster) + v -> unbarred barred v ->
  size s = size H -> vector (size H) s = syndrome mH v ->
  (#|places v| <= t)%N -> (#|places v| < #|places w|)%N ->
  ~ grow (in_span n G) (checks_by_columns n H) weight t (t * weight) s cluster barred.
Proof.
move=> least; elim/ltn_ind: t s cluster barred v => t IH s cluster barred v Ew free length Es vt vw.
have few : few_ones s (t * weight).
  rewrite few_onesE -weight_vector length Es (leq_trans (few_failed v column_weightP)) //.
  exact: leq_mul.
have := @tightestP barred s (checks_by_columns n H); rewrite size_map => /(_ length).
case E: tightest => [[m check]|] => [[i fails /= Echeck]|none]; last first.
  suff out : ~~ in_span n G (word_of cluster) by case: (t) few => [|t'] /= ->; rewrite E; apply/negP.
  have [[_ +] _] := least; apply: contra; rewrite in_spanE Ew => /addmx_sub; apply.
  by apply: lighter_is_trivial least vw _; rewrite -Es; apply/rowP => i; rewrite !mxE none.
have iH : (i < size H)%N.
  by rewrite -length; apply: contraTT fails; rewrite -leqNgt => /(nth_default false)->.
have [|j vj] := @failed_check _ _ mH v (Ordinal iH); first by rewrite -Es in_vector.
rewrite mxE bit_nonzero /= => ij; case: t => [|t] in IH vt few *.
  by rewrite (weight_without vj) in vt.
rewrite /= few E Echeck (nth_map [::]) // filter_map -map_comp mulSn addKn.
case/(each_freeP vj _ free) => [|k [more [vk free']]].
  by rewrite mem_filter mem_rev mem_iota /= holdsE ij ltn_ord.
rewrite (weight_without vk) in vt vw; apply: IH free' _ _ vt (ltnW vw) => //.
- by rewrite (word_cons k) -addrA withoutK.
- by rewrite size_add size_map length maxnn.
by rewrite vector_add entriesE syndrome_without Es.
Qed.

Variables (symmetries : seq (seq nat)) (most : nat).
Hypotheses (permutations : all (is_permutation n) symmetries).
Hypotheses (keepH : are_symmetries n H symmetries) (keepG : are_symmetries n G symmetries).

(** A column is settled if it lies in no lightest bad word of at most [most] columns. *)
Definition settled (j : nat) :=
  forall w k, lightest mH mG w -> (#|places w| <= most)%N -> k \in places w -> val k <> j.
Definition all_settled barred := forall j, is_barred j barred -> settled j.

Lemma settled_image q j : q \in symmetries -> settled j -> settled (nth j q j).
Proof.
move=> listed none; have permutation := allP permutations q listed.
have [jn|late] := ltnP j n; last first.
  by rewrite nth_default // -(size_sort leq) (eqP permutation) size_iota.
have [p sends moves] := is_permutationP permutation; rewrite (sends (Ordinal jn)).
have [keeps _] := column_symmetry (moves _ _ (allP keepH q listed)) (moves _ _ (allP keepG q listed)).
move=> w k /keeps least light + /val_inj E; rewrite E inE => wk.
by apply: (none _ (Ordinal jn) least); rewrite ?weight_perm // inE mxE.
Qed.

Lemma spread_settled steps todo barred : (forall j, j \in todo -> settled j) ->
  all_settled barred -> all_settled (spread symmetries steps todo barred).
Proof.
elim: steps todo barred => // steps IH [|j todo] // barred pending old /=.
have first := pending j (mem_head _ _).
have later k : k \in todo -> settled k by move=> listed; apply/pending/mem_behead.
case: ifP => _; apply: IH => // k; last by case/barred_bar => [->|/old].
by rewrite mem_cat => /orP[/mapP[q listed ->]|/later//]; apply: settled_image.
Qed.

Lemma each_orbitP (visit : nat -> _ -> bool) js barred :
  (forall j barred, all_settled barred -> visit j (bar j barred) -> settled j) ->
  all_settled barred -> each_orbit n symmetries visit js barred -> forall j, j \in js -> settled j.
Proof.
move=> sound; elim: js barred => //= i js IH barred old + j; rewrite inE.
case: ifP => [/old ? /(IH _ old) rest|_]; first by case/predU1P => [->|/rest].
case: ifP => // /(sound _ _ old) new /IH rest /predU1P[->//|]; apply: rest.
by apply: spread_settled old => k /[!inE]/eqP->.
Qed.

Lemma walk_sound w : walk n H G symmetries most -> lightest mH mG w -> (most < #|places w|)%N.
Proof.
move=> + least; have [j wj] := bad_has_place least.1; rewrite /walk.
case E: most => [|t]; first by rewrite (weight_without wj).
move/each_orbitP=> all; rewrite ltnNge -E; apply/negP => light.
apply: (all _ _ j _ w j) => //; last by rewrite mem_cat mem_iota /= ltn_ord orbT.
clear all least light wj w j => j barred old + w k least light wk Ej; rewrite -Ej.
apply: (grow_fails (v := without w k) least).
- by rewrite word_cons vector_nil add0r withoutK.
- by apply: unbarred_without wk => i wi; apply/negP => /old/(_ w i least light wi).
- exact: size_map.
- by rewrite entriesE syndrome_without (nullP _ _).1 ?add0r //; case: least.1.
- by rewrite -ltnS -weight_without // -E.
by rewrite -weight_without.
Qed.
End Soundness.

Theorem side_checked n H G symmetries d : check_side n H G symmetries d = true ->
  side_at_least (binary_matrix n H) (binary_matrix n G) d.
Proof.
rewrite /check_side; case: ifP => // _; case: and3P => // -[permutations keepH keepG] walked.
apply: bound_lightest => w least; have := walk_sound permutations keepH keepG walked least.
rewrite /heaviest_below; case: andP => [[]|_]; last exact/leq_trans/leqSpred.
rewrite in_spanE (_ : vector n _ = const_mx 1); last first.
  by apply/rowP => j; rewrite !mxE nth_nseq ltn_ord.
move=> + /even_weights/(_ least.1.1); case: (d) => [|[|e]] // odd_e even.
by rewrite leq_eqVlt => /predU1P[E|//]; rewrite -E odd_e in even.
Qed.
