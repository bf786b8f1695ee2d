const translations = {
  en: { direction: 'ltr', total: 'Total', due: 'Due' },
  de: { direction: 'ltr', total: 'Summe', due: 'Fällig' },
  ar: { direction: 'rtl', total: 'المجموع', due: 'تاريخ الاستحقاق' },
};

class Invoice {
  language = 'en';
  total = 1234.5;
  due = '2030-03-01';

  get words() {
    return translations[this.language];
  }
}

Bindwell.store('invoice', new Invoice());
