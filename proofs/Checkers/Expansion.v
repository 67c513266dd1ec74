(** Super-regular matrices: every minor by its first row, from the minors of the rows below it.
    A minor is [None] where no term is free of zeros. And a witness that one is not super-regular. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Concrete Matrices Superregular GivenSuperregular.
From Certify.Proofs Require Import Common Matchings.
From Certify.Checkers Require Import Arithmetic.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(** * A function of the sets of k columns, computed once *)
Section Trees.
Variable T : Type.
Inductive tree := Empty | Leaf of T | Node of nat & tree & tree.  (* with that column, and without *)

Fixpoint tabulate (cols : seq nat) k (f : seq nat -> T) : tree :=
  match k, cols with
  | 0, _ => Leaf (f [::])
  | fewer.+1, j :: rest => Node j (tabulate rest fewer (fun C => f (j :: C))) (tabulate rest k f)
  | _, _ => Empty
  end.

Fixpoint look_up t (C : seq nat) : option T :=
  match t, C with
  | Leaf x, [::] => Some x
  | Node j with_j without_j, i :: rest => if Nat.eqb i j then look_up with_j rest else look_up without_j C
  | _, _ => None
  end.

Fixpoint all_leaves (p : pred T) t : bool :=
  match t with Empty => true | Leaf x => p x | Node _ a b => all_leaves p a && all_leaves p b end.

Definition recall t (f : seq nat -> T) C : T := if look_up t C is Some x then x else f C.

Lemma recallE cols k f C : recall (tabulate cols k f) f C = f C.
Proof.
rewrite /recall; elim: cols k f C => [|j cols IH] [|k] f [|i C] //=.
by case: PeanoNat.Nat.eqb_spec => [->|_]; [apply: (IH k (fun C => f (j :: C)))|apply: IH].
Qed.

Lemma all_leavesP p cols f C : subseq C cols -> all_leaves p (tabulate cols (size C) f) -> p (f C).
Proof.
elim: cols f C => [|j cols IH] f [|i C] //= + /andP[with_j without_j].
by case: eqP => [-> /IH|_ /IH]; [move/(_ _ with_j)|apply].
Qed.
End Trees.

(** * Programs *)
Section Programs.
Variable A : arithmetic.
Let one := load A 1%num.
Let zero := load A N0.

Fixpoint expand (row : nat -> A) (smaller : seq nat -> option A) (C : seq nat) : option A :=
  if C is j :: rest then
    let a := row j in
    match (if is_zero a then None else smaller rest), expand row (fun D => smaller (j :: D)) rest with
    | Some x, Some y => Some (cross a one x y)
    | Some x, None => Some (times a x)
    | None, Some y => Some (cross zero one zero y)
    | None, None => None
    end
  else None.

Definition is_fine (minor : option A) : bool := if minor is Some x then is_unit x else true.

(** [smaller] gives the minors of k chosen rows. Each of [rows] may be put above them. *)
Fixpoint walk (at_ : nat -> nat -> A) cols (rows : seq nat) k smaller : bool :=
  if rows is i :: rest then
    if size cols <= k then true else
    let minor := expand (at_ i) smaller in let t := tabulate cols k.+1 minor in
    if all_leaves is_fine t then
      if walk at_ cols rest k.+1 (recall t minor) then walk at_ cols rest k smaller else false
    else false
  else true.

Definition loaded (rows : table) : nat -> nat -> A :=
  let entries := map (map (load A)) rows in fun i => nth zero (nth [::] entries i).

Definition check_superregular r c rows : bool :=
  walk (loaded rows) (iota 0 c) (rev (iota 0 r)) 0 (fun _ => Some one).

(** The columns C come in the order of a matching, and so does the null vector. *)
Definition check_zero_minor r c rows (R C : seq nat) (vector : seq N) : bool :=
  let at_ := loaded rows in let places := iota 0 (size R) in
  let x j := load A (nth N0 vector j) in let minor i j := at_ (nth 0 R i) (nth 0 C j) in
  let product i := foldr (fun j => plus (times (minor i j) (x j))) zero places in
  [&& [&& size C == size R, uniq R, uniq C, all (gtn r) R & all (gtn c) C],
      all (fun i => is_unit (minor i i)) places, has (fun j => is_unit (x j)) places
    & all (fun i => is_zero (product i)) places].
End Programs.

(** * Soundness *)
Local Open Scope ring_scope.

Definition skip j (C : seq nat) := take j C ++ drop j.+1 C.

Lemma nth_skip j C i : (j < size C)%N -> nth 0%N (skip j C) i = nth 0%N C (bump j i).
Proof.
move=> inside; rewrite nth_cat size_take inside /bump.
by case: ltnP => side; [rewrite nth_take|rewrite nth_drop addSn subnKC].
Qed.

Lemma first_row_matched (R : ringType) s (M : 'M[R]_s.+1) :
  nontrivial M -> exists2 j, M ord0 j != 0 & nontrivial (row' ord0 (col' j M)).
Proof.
case=> p /forallP matched; exists (p ord0) => //.
pose g i := odflt i (unlift (p ord0) (p (lift ord0 i))).
have gE i : lift (p ord0) (g i) = p (lift ord0 i) by rewrite /g; case: unliftP => // /perm_inj.
have injection : injective g by move=> i k E; apply/(@lift_inj _ ord0)/(@perm_inj _ p); rewrite -!gE E.
by exists (perm injection); apply/forallP => i; rewrite !mxE permE gE.
Qed.

Lemma increasing_listed s n (f : 'I_s -> 'I_n) : increasing f ->
  exists C, [/\ size C = s, subseq C (iota 0 n) & forall i : 'I_s, nth 0%N C i = f i].
Proof.
move=> up; pose C := [seq val (f i) | i <- enum 'I_s]; exists C; split=> [||i].
- by rewrite size_map size_enum_ord.
- suff -> : C = filter (mem C) (iota 0 n) by apply: filter_subseq.
  apply: (irr_sorted_eq ltn_trans ltnn); last 2 first.
  + exact/(sorted_filter ltn_trans)/iota_ltn_sorted.
  + by move=> j; rewrite mem_filter mem_iota /= andb_idr // => /mapP[i _ ->]; apply: ltn_ord.
  by have := iota_ltn_sorted 0 s; rewrite -val_enum_ord !sorted_map; apply: sub_sorted.
by rewrite (nth_map i) ?size_enum_ord // nth_ord_enum.
Qed.

Section Soundness.
Variables (A : arithmetic) (name : field_name) (F : fieldType) (read : N -> F) (value : A -> F).
Hypothesis model : models name read value.

Definition worth (minor : option A) : F := if minor is Some x then value x else 0.

Lemma expand_worth row f C : worth (expand row f C) =
  \sum_(j < size C) (-1) ^+ j * (value (row (nth 0%N C j)) * worth (f (skip j C))).
Proof.
elim: C f => [|j C IH] f; first by rewrite big_ord0.
transitivity (value (row j) * worth (f C) - worth (expand row (fun D => f (j :: D)) C)); last first.
  rewrite IH big_ord_recl /= mul1r /skip /= drop0 -sumrN; congr (_ + _).
  by apply: eq_bigr => i _; rewrite exprS mulN1r mulNr.
rewrite /=; case: ifP => [/(is_zeroP model)->|_]; case: expand => [y|]; case: (f C) => [x|] /=;
by rewrite ?(value_cross model) ?(value_times model) ?(value_load model) ?(read0 model)
  ?(read1 model) ?mul0r ?mulr0 ?mul1r ?subr0.
Qed.

Lemma expand_none row f C j : expand row f C = None -> (j < size C)%N ->
  value (row (nth 0%N C j)) != 0 -> f (skip j C) = None.
Proof.
elim: C f j => // i C IH f [|j] /=.
  case: ifP => [/(is_zeroP model)->|_]; rewrite ?eqxx // /skip /= drop0.
  by case: (f C) => //; case: expand.
have := IH (fun D => f (i :: D)) j.
by case: expand => [y _|later _]; [case: (if _ then _ else _)|apply: later].
Qed.

Variable at_ : nat -> nat -> A.
Definition minor s (R C : seq nat) : 'M[F]_s := \matrix_(i, j) value (at_ (nth 0%N R i) (nth 0%N C j)).

Definition gives_minors R (f : seq nat -> option A) := forall C, size C = size R ->
  worth (f C) = \det (minor (size R) R C) /\ (f C = None -> ~ nontrivial (minor (size R) R C)).

Lemma expand_minors i R f : gives_minors R f -> gives_minors (i :: R) (expand (at_ i) f).
Proof.
move=> known C /= length.
have smaller (j : 'I_(size R).+1) :
    row' ord0 (col' j (minor (size R).+1 (i :: R) C)) = minor (size R) R (skip j C).
  by apply/matrixP => a b; rewrite !mxE nth_skip ?length.
have shorter (j : 'I_(size R).+1) : size (skip j C) = size R.
  by rewrite size_cat size_take size_drop length ltn_ord subSS subnKC // -ltnS.
split=> [|none /first_row_matched[j]].
  rewrite expand_worth length (expand_det_row _ ord0); apply: eq_bigr => j _.
  by rewrite /cofactor smaller mxE (known _ (shorter j)).1 mulrCA.
rewrite smaller mxE => nonzero; apply: (known _ (shorter j)).2.
by apply: expand_none none _ nonzero; rewrite length.
Qed.

Lemma walk_sound cols rows R f S C :
  gives_minors R f -> walk at_ cols rows (size R) f -> subseq S rows -> subseq C cols ->
  (size R < size C)%N -> size C = (size S + size R)%N ->
  let M := minor (size C) (catrev S R) C in nontrivial M -> \det M != 0.
Proof.
move=> + + + inside; elim: rows R f S => [|i rows IH] R f [|k S] //= known; try by move=> _ _ + E; rewrite E ltnn.
move=> + + longer; rewrite leqNgt (leq_trans longer (size_subseq inside)) /=.
case: ifP => // fine; case: ifP => // above beside.
case: eqP => [-> chosen|_ chosen]; last exact: (IH R f (k :: S)).
have next := @expand_minors i _ _ known; case: S chosen => [|l S] chosen length.
  rewrite -[(size R).+1]length in fine; have := all_leavesP inside fine.
  rewrite length /=; have [<-] := next C length.
  by case: expand => [x _ /(is_unitP model)|/(_ erefl)].
apply: (IH (i :: R) _ (l :: S) _ above) => //; first by move=> D; rewrite recallE; apply: next.
  by rewrite length /= !addSn !ltnS leq_addl.
by rewrite length /= addnS.
Qed.
End Soundness.

Section Tables.
Variables (A : arithmetic) (name : field_name) (r c : nat) (rows : table).
Hypothesis served : serves A name.

Lemma loadedE i j : loaded A rows i j = load A (nth N0 (nth [::] rows i) j).
Proof.
rewrite /loaded; elim: rows i j => [|row rest IH] [|i] j /=; rewrite ?nth_nil //.
by elim: row j => [|a row next] [|j] //=.
Qed.

Theorem superregular_checked :
  has_shape name r c rows && check_superregular A r c rows = true -> is_superregular name r c rows.
Proof.
case/andP=> shape walked; apply: serves_matrix served shape _ => F read value model.
apply: (the_walk_suffices _).2 => s f g.
move=> /increasing_listed[R [sR inR fE]] /increasing_listed[C [sC inC gE]].
have start : gives_minors value (loaded A rows) [::] (fun _ => Some (load A 1%num)).
  by move=> D _; rewrite det_mx00 /= (value_load model) (read1 model).
have := walk_sound model (S := rev R) start walked _ inC.
rewrite subseq_rev size_rev sR sC addn0 -/(rev (rev R)) revK => /(_ inR isT erefl) /=.
rewrite (_ : minor _ _ _ _ _ = mxsub f g (table_matrix read r c rows)) //.
by apply/matrixP => i j; rewrite !mxE fE gE loadedE (value_load model).
Qed.

Lemma distinct_listed s n C : size C = s -> uniq C -> all (gtn n) C ->
  exists2 f : 'I_s -> 'I_n, injective f & forall i, nat_of_ord (f i) = nth 0%N C i.
Proof.
move=> <- distinct /(all_nthP 0%N) inside; exists (fun i : 'I_(size C) => Ordinal (inside i (ltn_ord i))) => //.
by move=> i j [/eqP]; rewrite nth_uniq // => /eqP/val_inj.
Qed.

Theorem zero_minor_checked R C vector :
  has_shape name r c rows && check_zero_minor A r c rows R C vector = true ->
  is_not_superregular name r c rows.
Proof.
case/andP=> shape /and4P[/and5P[/eqP square uR uC inR inC] /allP matched /hasP[k + nonzero] /allP null].
rewrite mem_iota => /= inside; apply: serves_matrix served shape _ => F read value model.
have [f f_inj fE] := distinct_listed erefl uR inR; have [g g_inj gE] := distinct_listed square uC inC.
have listed (i : 'I_(size R)) : val i \in iota 0 (size R) by rewrite mem_iota /= ltn_ord.
move/(_ _ f g f_inj g_inj); set M := mxsub _ _ _.
have entry i j : M i j = value (loaded A rows (nth 0%N R i) (nth 0%N C j)).
  by rewrite !mxE fE gE loadedE (value_load model).
have diagonal : nontrivial M.
  by exists 1%g; apply/forallP => i; rewrite perm1 entry; apply/(is_unitP model)/matched/listed.
move=> /(_ diagonal)/det_neq0P/(_ (\row_j value (load A (nth N0 vector j)))) trivial.
suff /trivial/rowP/(_ (Ordinal inside))/eqP : M *m (\row_j value (load A (nth N0 vector j)))^T = 0.
  by rewrite !mxE (negPf (is_unitP model nonzero)).
apply/colP => i; rewrite [RHS]mxE -[RHS](is_zeroP model (null _ (listed i))) mxE.
rewrite -val_enum_ord foldr_map -big_enum /=.
elim: (enum _) => [|j rest IH]; first by rewrite big_nil /= (value_load model) (read0 model).
by rewrite big_cons IH entry !mxE /= (value_plus model) (value_times model).
Qed.
End Tables.

(** With no zero entry, the checkers of MDS matrices serve. *)
Theorem mds_superregular name r c rows :
  of_matrix name r c rows (fun F A => no_zero_minor A) -> is_superregular name r c rows.
Proof.
have weaker (F : fieldType) (M : 'M[F]_(r, c)) : no_zero_minor M -> superregular M.
  by move=> mds s f g f_inj g_inj _; apply: mds.
case=> shape mds; split=> // {shape}; case: name mds => [p|f] [? mds]; split=> //; first exact: weaker.
by move=> F x char2 root; apply/weaker/mds.
Qed.
